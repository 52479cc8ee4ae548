package io.arion4j.kernels.cuts;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/** The only user of Commons Math, so that a solve without Sobol points never loads it. */
final class SobolSequence {
    /** As far as the library's direction numbers go. */
    private static final int MOST_DIMENSIONS = 1000;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private SobolSequence() {}

    /** Dimensions beyond the library's repeat its own, each time with another shift modulo 1. */
    static double[] coordinates(int dimension, int count) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(Math.min(dimension, MOST_DIMENSIONS));
        generator.nextVector();
        double[] coordinates = new double[dimension * count];
        for (int p = 0; p < count; p++) {
            double[] point = generator.nextVector();
            for (int j = 0; j < dimension; j++) {
                int repeat = p == 0 ? 0 : j / MOST_DIMENSIONS;
                coordinates[j * count + p] = (point[j % MOST_DIMENSIONS] + repeat * GOLDEN_RATIO) % 1;
            }
        }
        return coordinates;
    }
}
