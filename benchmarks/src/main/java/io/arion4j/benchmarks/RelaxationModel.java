package io.arion4j.benchmarks;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.stream.IntStream;

/** The functions of five variables that the relaxation benchmarks use, each with the interval of every variable. */
public enum RelaxationModel {
    /** −∏ √xᵢ·sin xᵢ. */
    ALPINE02(0, 10),

    /** A dense network with two hidden layers of 16 tanh units. The n-th weight or bias is ½ sin n². */
    TANH_NETWORK(-1, 1);

    static final int VARIABLES = 5;

    final double lower;
    final double upper;

    RelaxationModel(double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
    }

    Tape tape() {
        TapeBuilder builder = new TapeBuilder(VARIABLES);
        return builder.build(this == ALPINE02 ? alpine(builder) : network(builder));
    }

    private static int alpine(TapeBuilder builder) {
        int product = -1;
        for (int j = 0; j < VARIABLES; j++) {
            int factor = builder.product(builder.curve(Curve.POWER, j, 0.5), builder.curve(Curve.SIN, j));
            product = j == 0 ? factor : builder.product(product, factor);
        }
        return builder.linear(0, new int[] {product}, new double[] {-1});
    }

    private static int network(TapeBuilder builder) {
        int[] inputs = IntStream.range(0, VARIABLES).toArray();
        int drawn = 0;
        for (int width : new int[] {16, 16, 1}) {
            int[] outputs = new int[width];
            for (int unit = 0; unit < width; unit++) {
                double bias = weight(++drawn);
                double[] weights = new double[inputs.length];
                for (int k = 0; k < weights.length; k++) {
                    weights[k] = weight(++drawn);
                }
                int sum = builder.linear(bias, inputs, weights);
                outputs[unit] = width == 1 ? sum : builder.curve(Curve.TANH, sum);
            }
            inputs = outputs;
        }
        return inputs[0];
    }

    private static double weight(int n) {
        return 0.5 * StrictMath.sin((double) n * n);
    }
}
