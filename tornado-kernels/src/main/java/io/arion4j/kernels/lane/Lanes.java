package io.arion4j.kernels.lane;

import java.util.function.BooleanSupplier;

/** The inputs and outputs of a {@link Program}, each a row with an entry for every lane. */
public interface Lanes {
    double[] input(int index);

    double[] output(int index);

    /** Gives the first {@code count} lanes their outputs. Returns false if they did not get them. */
    boolean run(int count, BooleanSupplier mustStop);
}
