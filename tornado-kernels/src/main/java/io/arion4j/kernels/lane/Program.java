package io.arion4j.kernels.lane;

/**
 * Straight-line code over registers. An instruction takes {@link #WIDTH} integers, which are its {@link Op}, its target
 * and the registers a to d, and {@link #CONSTANTS} numbers. The first registers hold only short-lived values, which a
 * device keeps on the chip. The inputs follow them, and keep their values.
 *
 * <p>The arrays are shared with the kernels and must not be modified.
 */
public final class Program {
    public static final int NEAR_REGISTERS = 24;

    public static final int WIDTH = 6;
    public static final int CONSTANTS = 4;

    private final int[] code;
    private final double[] constants;
    private final int registerCount;
    private final int inputCount;
    private final int[] outputs;

    Program(int[] code, double[] constants, int registerCount, int inputCount, int[] outputs) {
        this.inputCount = inputCount;
        this.code = code;
        this.constants = constants;
        this.registerCount = registerCount;
        this.outputs = outputs;
    }

    public int[] code() {
        return code;
    }

    public double[] constants() {
        return constants;
    }

    /** The number of instructions. */
    public int length() {
        return code.length / WIDTH;
    }

    public int registerCount() {
        return registerCount;
    }

    public int inputCount() {
        return inputCount;
    }

    public int outputCount() {
        return outputs.length;
    }

    /** The register in which an output ends up. */
    public int output(int index) {
        return outputs[index];
    }

    /** The work for one lane, with a plain instruction as the unit. */
    public long cost() {
        long cost = 0;
        for (int at = 0; at < code.length; at += WIDTH) {
            cost += code[at] >= Op.CURVE ? 150 : code[at] >= Op.SQRT ? 6 : 1;
        }
        return cost;
    }
}
