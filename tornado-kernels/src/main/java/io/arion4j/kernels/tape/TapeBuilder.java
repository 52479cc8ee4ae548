package io.arion4j.kernels.tape;

import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;

/** Writes a {@link Tape}. Each instruction method returns the new slot; variable j is slot j. */
public final class TapeBuilder {
    record Output(int slot, double lower, double upper) {
        static Output free(int slot) {
            return new Output(slot, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    private final int variableCount;
    private final List<int[]> instructions = new ArrayList<>();
    private final List<Integer> termSlots = new ArrayList<>();
    private final List<Double> constants = new ArrayList<>();
    private final List<Output> constraints = new ArrayList<>();

    public TapeBuilder(int variableCount) {
        this.variableCount = variableCount;
        for (int j = 0; j < variableCount; j++) {
            append(Opcode.VARIABLE, j, 0, 0);
        }
    }

    /** offset + Σ coefficients[i]·slots[i], over distinct slots and with finite nonzero coefficients. */
    public int linear(double offset, int[] slots, double[] coefficients) {
        int slot = append(Opcode.LINEAR, termSlots.size(), slots.length, constants.size());
        constants.add(offset);
        for (int i = 0; i < slots.length; i++) {
            termSlots.add(slots[i]);
            constants.add(coefficients[i]);
        }
        return slot;
    }

    public int constant(double value) {
        return linear(value, new int[0], new double[0]);
    }

    public int product(int left, int right) {
        return append(Opcode.PRODUCT, left, right, 0);
    }

    public int min(int left, int right) {
        return append(Opcode.MIN, left, right, 0);
    }

    public int max(int left, int right) {
        return append(Opcode.MAX, left, right, 0);
    }

    public int curve(Curve curve, int operand) {
        return curve(curve, operand, 0);
    }

    @SuppressWarnings("EnumOrdinal") // Device code cannot read an enum.
    public int curve(Curve curve, int operand, double parameter) {
        constants.add(parameter);
        return append(Opcode.CURVE, operand, curve.ordinal(), constants.size() - 1);
    }

    /** Adds the row lower ≤ slot ≤ upper. Either bound may be infinite. */
    public void constrain(int slot, double lower, double upper) {
        constraints.add(new Output(slot, lower, upper));
    }

    /** The tape that minimizes {@code objective}. */
    public Tape build(int objective) {
        int termsStart = instructions.size() * Tape.WIDTH;
        int[] code = new int[termsStart + termSlots.size()];
        for (int slot = 0; slot < instructions.size(); slot++) {
            System.arraycopy(instructions.get(slot), 0, code, slot * Tape.WIDTH, Tape.WIDTH);
            if (code[slot * Tape.WIDTH] == Opcode.LINEAR) {
                code[slot * Tape.WIDTH + Tape.FIRST] += termsStart;
            }
        }
        for (int i = 0; i < termSlots.size(); i++) {
            code[termsStart + i] = termSlots.get(i);
        }
        double[] values = new double[constants.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = constants.get(i);
        }
        List<Output> outputs = new ArrayList<>();
        outputs.add(Output.free(objective));
        outputs.addAll(constraints);
        return new Tape(variableCount, instructions.size(), code, values, outputs);
    }

    private int append(int opcode, int first, int second, int constant) {
        instructions.add(new int[] {opcode, first, second, constant});
        return instructions.size() - 1;
    }
}
