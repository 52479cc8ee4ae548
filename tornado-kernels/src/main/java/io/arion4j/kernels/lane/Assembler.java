package io.arion4j.kernels.lane;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;

/** Records the arithmetic done on {@link Value}s, and turns what the outputs need of it into a {@link Program}. */
public final class Assembler {
    private static final int OPERANDS = 4;

    /** An input, as an instruction that is never written out. */
    private static final int INPUT = -1;

    /** A value that is last read within this many instructions may have a near register. */
    private static final int SHORT_LIFE = 48;

    private static final int INSTRUCTIONS_PER_POLL = 1 << 16;

    private static final int HASH_BITS = 14;

    /** Told the number of instructions now and then, and says whether to give up. */
    private final IntPredicate givesUp;

    /** By instruction, which defines the value of that number. An unused operand repeats the first. */
    private int[] ops = new int[1024];

    private int[] operands = new int[1024 * OPERANDS];
    private double[] constants = new double[1024 * Program.CONSTANTS];
    /** By hash, the latest instruction. One that is asked for again is not repeated, unless another has taken its entry. */
    private final int[] latest = new int[1 << HASH_BITS];

    private int count;
    private int inputs;

    /** Any arithmetic may throw a {@link CancellationException} once {@code givesUp} says so. */
    public Assembler(IntPredicate givesUp) {
        this.givesUp = givesUp;
    }

    /** The next input. All are declared before any arithmetic. */
    public Value input() {
        if (inputs++ != count) {
            throw new IllegalStateException("an input follows an instruction");
        }
        return emit(INPUT, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    public Value[] inputs(int size) {
        Value[] values = new Value[size];
        for (int i = 0; i < size; i++) {
            values[i] = input();
        }
        return values;
    }

    Value emit(int op, int a, int b, double p, double q) {
        return emit(op, a, b, a, a, p, q, 0, 0);
    }

    Value emit(int op, int a, int b, int c, int d, double p, double q, double r, double s) {
        if (count % INSTRUCTIONS_PER_POLL == 0 && givesUp.test(count)) {
            throw new CancellationException();
        }
        if (count == ops.length) {
            ops = Arrays.copyOf(ops, 2 * count);
            operands = Arrays.copyOf(operands, 2 * operands.length);
            constants = Arrays.copyOf(constants, 2 * constants.length);
        }
        int at = count * OPERANDS;
        ops[count] = op;
        operands[at] = a;
        operands[at + 1] = b;
        operands[at + 2] = c;
        operands[at + 3] = d;
        constants[at] = p;
        constants[at + 1] = q;
        constants[at + 2] = r;
        constants[at + 3] = s;
        long key = op + 31 * (a + 1021 * (b + 1021 * (c + 31L * d))) + Double.hashCode(p + Math.PI * q);
        int hash = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
        if (op == INPUT || !areAlike(latest[hash], count)) {
            latest[hash] = count++;
        }
        return new Value(this, latest[hash], 1);
    }

    private boolean areAlike(int one, int other) {
        boolean alike = one != other && ops[one] == ops[other];
        for (int k = 0; alike && k < OPERANDS; k++) {
            alike = operands[one * OPERANDS + k] == operands[other * OPERANDS + k]
                    && constants[one * OPERANDS + k] == constants[other * OPERANDS + k];
        }
        return alike;
    }

    /** p·x + q·y. If either is a product or a magnitude, it is computed in the same instruction. */
    Value add(int x, double p, int y, double q) {
        if (isFusible(y) && (y > x || !isFusible(x))) {
            return fuse(y, q, x, p);
        }
        return isFusible(x) ? fuse(x, p, y, q) : emit(Op.SUM2, x, y, p, q);
    }

    private boolean isFusible(int value) {
        return ops[value] == Op.MULTIPLY || (ops[value] == Op.ABS_ADD && constants[value * OPERANDS + 1] == 0);
    }

    private Value fuse(int term, double p, int other, double q) {
        int a = operands[term * OPERANDS];
        return ops[term] == Op.MULTIPLY
                ? emit(Op.MULTIPLY_ADD, a, operands[term * OPERANDS + 1], other, a, p, q, 0, 0)
                : emit(Op.ABS_ADD, a, other, p * constants[term * OPERANDS], q);
    }

    /** Leaves out what no output needs, and reuses each register as soon as its value has been read for the last time. */
    public Program assemble(List<Value> outputs) {
        int[] results = new int[outputs.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = outputs.get(i).stored(this);
        }
        int[] lastReader = new int[count];
        Arrays.fill(lastReader, 0, inputs, count);
        for (int result : results) {
            lastReader[result] = count;
        }
        int length = 0;
        for (int value = count - 1; value >= inputs; value--) {
            length += markOperands(value, lastReader);
        }
        int[] code = new int[length * Program.WIDTH];
        double[] numbers = new double[length * Program.CONSTANTS];
        Registers registers = new Registers(count, inputs);
        int written = 0;
        for (int value = inputs; value < count; value++) {
            if (lastReader[value] > 0) {
                write(value, lastReader, registers, code, written * Program.WIDTH);
                System.arraycopy(
                        constants, value * OPERANDS, numbers, written++ * Program.CONSTANTS, Program.CONSTANTS);
            }
        }
        for (int i = 0; i < results.length; i++) {
            results[i] = registers.of[results[i]];
        }
        return new Program(code, numbers, registers.used, inputs, results);
    }

    /** Returns 1 if the value is needed, and then so are its operands. */
    private int markOperands(int value, int[] lastReader) {
        if (lastReader[value] == 0) {
            return 0;
        }
        for (int k = value * OPERANDS; k < (value + 1) * OPERANDS; k++) {
            lastReader[operands[k]] = Math.max(lastReader[operands[k]], value);
        }
        return 1;
    }

    private void write(int value, int[] lastReader, Registers registers, int[] code, int at) {
        for (int k = 0; k < OPERANDS; k++) {
            int operand = operands[value * OPERANDS + k];
            // An operand that is not used gets a near register, which costs a device least to read.
            code[at + 2 + k] = k < Op.operandCount(ops[value]) ? registers.of[operand] : 0;
            if (lastReader[operand] == value) {
                lastReader[operand] = -1;
                registers.release(operand);
            }
        }
        code[at] = ops[value];
        code[at + 1] = registers.claim(value, lastReader[value] < count && lastReader[value] - value <= SHORT_LIFE);
    }

    /** The register freed last is taken first, since it is the likeliest to be in the cache. */
    private static final class Registers {
        final int[] of;
        int used = Program.NEAR_REGISTERS;

        private final int[] free;
        private int freeCount;

        /** One bit for each. */
        private int freeNear = (1 << Program.NEAR_REGISTERS) - 1;

        Registers(int values, int inputs) {
            of = new int[values];
            free = new int[values];
            for (int input = 0; input < inputs; input++) {
                claim(input, false);
            }
        }

        int claim(int value, boolean shortLived) {
            if (shortLived && freeNear != 0) {
                of[value] = Integer.numberOfTrailingZeros(freeNear);
                freeNear &= freeNear - 1;
            } else {
                of[value] = freeCount > 0 ? free[--freeCount] : used++;
            }
            return of[value];
        }

        void release(int value) {
            if (of[value] < Program.NEAR_REGISTERS) {
                freeNear |= 1 << of[value];
            } else {
                free[freeCount++] = of[value];
            }
        }
    }
}
