package io.arion4j.kernels.pdlp;

/**
 * When PDLP ends on an LP.
 *
 * @param cutoff a bound that is good enough; it may be infinite
 */
public record PdlpSettings(double absoluteTolerance, double relativeTolerance, double cutoff, int iterationLimit) {
    static final int ABSOLUTE_TOLERANCE = 0;
    static final int RELATIVE_TOLERANCE = 1;
    static final int CUTOFF = 2;
    public static final int ITERATION_LIMIT = 3;
    public static final int SIZE = 4;

    /** The settings as kernels read them. */
    public double[] code() {
        return new double[] {
            Math.min(absoluteTolerance, Lp.LARGEST),
            Math.min(relativeTolerance, 1),
            Math.clamp(cutoff, -Lp.INFINITE, Lp.INFINITE),
            iterationLimit
        };
    }
}
