package io.arion4j.kernels.lane;

import java.util.function.BooleanSupplier;

/** Lanes that a device runs. They are filled and posted, and have their outputs once it has delivered them. */
public final class Mailbox implements Lanes {
    private final double[][] inputs;
    private final double[][] outputs;
    private int count;
    private volatile boolean delivered;

    public Mailbox(Program program, int capacity) {
        inputs = new double[program.inputCount()][capacity];
        outputs = new double[program.outputCount()][capacity];
    }

    @Override
    public double[] input(int index) {
        return inputs[index];
    }

    @Override
    public double[] output(int index) {
        return outputs[index];
    }

    /** Says how many lanes have been filled. */
    public void post(int filled) {
        count = filled;
        delivered = false;
    }

    public int count() {
        return count;
    }

    public void deliver() {
        delivered = true;
    }

    @Override
    public boolean run(int wanted, BooleanSupplier mustStop) {
        return delivered && wanted <= count;
    }
}
