package io.arion4j.kernels.lane;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The SIMD twin of {@link Lane}: one thread's registers, each a row with an entry for every lane.
 *
 * <p>Each instruction is a plain loop, which the JIT compiles within milliseconds and vectorizes at any width. It does so
 * only if all of a loop's arrays have the same index, which is why the rows are separate arrays.
 */
public final class SimdLanes implements Lanes {
    /** The JIT vectorizes a loop only if it has seen it run for some length. */
    public static final int LEAST_LANES = 32;

    private static final int INSTRUCTIONS_PER_POLL = 1 << 15;

    private final Program program;
    private final double[][] rows;

    public SimdLanes(Program program, int capacity) {
        this.program = program;
        rows = new double[program.registerCount()][loopLength(capacity)];
    }

    /**
     * Never a multiple of 4. The JIT inspects a loop once in 2ᵏ iterations. If that always falls on the last one, it takes
     * the loop for a short one and leaves it scalar for good.
     */
    private static int loopLength(int count) {
        return Math.max(count, LEAST_LANES) | 2;
    }

    @Override
    public double[] input(int index) {
        return rows[Program.NEAR_REGISTERS + index];
    }

    @Override
    public double[] output(int index) {
        return rows[program.output(index)];
    }

    @Override
    public boolean run(int count, BooleanSupplier mustStop) {
        int lanes = loopLength(count);
        for (int first = 0; first < program.length(); first += INSTRUCTIONS_PER_POLL) {
            if (mustStop.getAsBoolean()) {
                return false;
            }
            for (int i = first; i < Math.min(program.length(), first + INSTRUCTIONS_PER_POLL); i++) {
                execute(i, lanes);
            }
        }
        return true;
    }

    private void execute(int instruction, int lanes) {
        int[] code = program.code();
        double[] constants = program.constants();
        int i = instruction * Program.WIDTH;
        int k = instruction * Program.CONSTANTS;
        double[] out = rows[code[i + 1]];
        double[] a = rows[code[i + 2]];
        double[] b = rows[code[i + 3]];
        double p = constants[k];
        double q = constants[k + 1];
        switch (code[i]) {
            case Op.FILL -> Arrays.fill(out, 0, lanes, p);
            case Op.SHIFT -> shift(lanes, out, a, p, q);
            case Op.SUM2 -> sum(lanes, out, a, b, p, q);
            case Op.SUM4 ->
                sum(lanes, out, a, b, rows[code[i + 4]], rows[code[i + 5]], p, q, constants[k + 2], constants[k + 3]);
            case Op.MULTIPLY -> multiply(lanes, out, a, b);
            case Op.MULTIPLY_ADD -> multiplyAdd(lanes, out, a, b, rows[code[i + 4]], p, q);
            case Op.ABS_ADD -> absAdd(lanes, out, a, b, p, q);
            case Op.DIVIDE -> divide(lanes, out, a, b, p, q);
            case Op.MIN -> min(lanes, out, a, b, p, q);
            case Op.CLAMP -> clamp(lanes, out, a, p, q, constants[k + 2]);
            case Op.SQRT -> sqrt(lanes, out, a, p);
            case Op.EXP -> exp(lanes, out, a, p);
            case Op.SINE -> sine(lanes, out, a, p, q);
            default -> curve(code[i], lanes, out, a, b, p, q);
        }
    }

    private static void shift(int lanes, double[] out, double[] a, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.shift(a[i], p, q);
        }
    }

    private static void sum(int lanes, double[] out, double[] a, double[] b, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.sum(a[i], b[i], p, q);
        }
    }

    private static void sum(
            int lanes,
            double[] out,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double p,
            double q,
            double r,
            double s) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.sum(a[i], b[i], p, q) + Op.sum(c[i], d[i], r, s);
        }
    }

    private static void multiply(int lanes, double[] out, double[] a, double[] b) {
        for (int i = 0; i < lanes; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void multiplyAdd(int lanes, double[] out, double[] a, double[] b, double[] c, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.multiplyAdd(a[i], b[i], c[i], p, q);
        }
    }

    private static void absAdd(int lanes, double[] out, double[] a, double[] b, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.absAdd(a[i], b[i], p, q);
        }
    }

    private static void divide(int lanes, double[] out, double[] a, double[] b, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = a[i] / Op.shift(b[i], p, q);
        }
    }

    private static void min(int lanes, double[] out, double[] a, double[] b, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.min(a[i], b[i], p, q);
        }
    }

    private static void clamp(int lanes, double[] out, double[] a, double p, double q, double r) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.clamp(a[i], p, q, r);
        }
    }

    private static void sqrt(int lanes, double[] out, double[] a, double p) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Math.sqrt(p * a[i]);
        }
    }

    private static void exp(int lanes, double[] out, double[] a, double p) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.exp(p * a[i]);
        }
    }

    private static void sine(int lanes, double[] out, double[] a, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.sine(Op.shift(a[i], p, q));
        }
    }

    private static void curve(int op, int lanes, double[] out, double[] a, double[] b, double p, double q) {
        for (int i = 0; i < lanes; i++) {
            out[i] = Op.curve(op, a[i], b[i], p, q);
        }
    }
}
