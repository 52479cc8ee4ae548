package io.arion4j.kernels.lane;

/** Runs a {@link Program} for one lane, as device code. */
public final class Lane {
    private Lane() {}

    /** Runs the instructions from {@code first} up to {@code end}. Register i is {@code registers[at + i * stride]}. */
    public static void run(int[] code, double[] constants, int first, int end, double[] registers, int at, int stride) {
        for (int instruction = first; instruction < end; instruction++) {
            int i = instruction * Program.WIDTH;
            registers[at + code[i + 1] * stride] = execute(
                    code[i],
                    constants,
                    instruction,
                    registers[at + code[i + 2] * stride],
                    registers[at + code[i + 3] * stride],
                    registers[at + code[i + 4] * stride],
                    registers[at + code[i + 5] * stride]);
        }
    }

    /** The result of one instruction, given the registers that it reads. */
    public static double execute(int op, double[] constants, int instruction, double a, double b, double c, double d) {
        int k = instruction * Program.CONSTANTS;
        double p = constants[k];
        double q = constants[k + 1];
        double result;
        if (op == Op.SUM4) {
            result = Op.sum(a, b, p, q) + Op.sum(c, d, constants[k + 2], constants[k + 3]);
        } else if (op == Op.MULTIPLY_ADD) {
            result = Op.multiplyAdd(a, b, c, p, q);
        } else if (op < Op.CURVE) {
            result = plain(op, a, b, p, q, constants[k + 2]);
        } else {
            result = Op.curve(op, a, b, p, q);
        }
        return result;
    }

    private static double plain(int op, double a, double b, double p, double q, double r) {
        return switch (op) {
            case Op.SHIFT -> Op.shift(a, p, q);
            case Op.SUM2 -> Op.sum(a, b, p, q);
            case Op.MULTIPLY -> a * b;
            case Op.ABS_ADD -> Op.absAdd(a, b, p, q);
            case Op.DIVIDE -> a / Op.shift(b, p, q);
            case Op.MIN -> Op.min(a, b, p, q);
            case Op.CLAMP -> Op.clamp(a, p, q, r);
            case Op.SQRT -> Math.sqrt(p * a);
            case Op.EXP -> Op.exp(p * a);
            case Op.SINE -> Op.sine(Op.shift(a, p, q));
            default -> p;
        };
    }
}
