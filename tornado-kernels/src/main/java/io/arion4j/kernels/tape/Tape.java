package io.arion4j.kernels.tape;

import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;

/**
 * A model as straight-line code: minimize row 0, with every other row between its bounds.
 *
 * <p>Instruction i defines slot i from earlier slots, and the first slots are the variables. A point at which any slot
 * is undefined is infeasible, whether or not a row uses that slot. Each instruction takes {@link #WIDTH} integers:
 *
 * <pre>
 * opcode             first                        second           constant
 * LINEAR             index in code of its slots   count of terms   index of k₀; the coefficients follow it
 * CURVE              operand                      Curve ordinal    index of the parameter
 * PRODUCT, MIN, MAX  left operand                 right operand
 * </pre>
 *
 * <p>The arrays are shared with the kernels and must not be modified.
 */
public final class Tape {
    public static final int WIDTH = 4;
    public static final int FIRST = 1;
    public static final int SECOND = 2;
    public static final int CONSTANT = 3;

    /** The index of the objective among the rows. */
    public static final int OBJECTIVE = 0;

    private static final Curve[] CURVES = Curve.values();

    private final int variableCount;
    private final int slotCount;
    private final int[] code;
    private final double[] constants;
    private final List<Row> rows;

    Tape(int variableCount, int slotCount, int[] code, double[] constants, List<TapeBuilder.Output> outputs) {
        this.variableCount = variableCount;
        this.slotCount = slotCount;
        this.code = code;
        this.constants = constants;
        this.rows = Row.trace(this, outputs);
    }

    /** The same instructions and objective, with one unbounded row for each of the slots. */
    public Tape withRows(List<Integer> slots) {
        List<TapeBuilder.Output> outputs = new ArrayList<>();
        outputs.add(TapeBuilder.Output.free(row(OBJECTIVE).slot()));
        for (int slot : slots) {
            outputs.add(TapeBuilder.Output.free(slot));
        }
        return new Tape(variableCount, slotCount, code, constants, outputs);
    }

    public int variableCount() {
        return variableCount;
    }

    public int slotCount() {
        return slotCount;
    }

    public int[] code() {
        return code;
    }

    public double[] constants() {
        return constants;
    }

    public int rowCount() {
        return rows.size();
    }

    public Row row(int index) {
        return rows.get(index);
    }

    public int opcode(int slot) {
        return code[slot * WIDTH];
    }

    public int operandCount(int slot) {
        return switch (opcode(slot)) {
            case Opcode.VARIABLE -> 0;
            case Opcode.LINEAR -> code[slot * WIDTH + SECOND];
            case Opcode.CURVE -> 1;
            default -> 2;
        };
    }

    public int operand(int slot, int index) {
        int at = slot * WIDTH + FIRST;
        return code[(opcode(slot) == Opcode.LINEAR ? code[at] : at) + index];
    }

    /** The constant term of a linear slot. */
    public double offset(int slot) {
        return constants[code[slot * WIDTH + CONSTANT]];
    }

    /** The weight of a linear slot's operand. */
    public double coefficient(int slot, int index) {
        return constants[code[slot * WIDTH + CONSTANT] + 1 + index];
    }

    public Curve curve(int slot) {
        return CURVES[code[slot * WIDTH + SECOND]];
    }

    /** The parameter of a curve slot. */
    public double parameter(int slot) {
        return constants[code[slot * WIDTH + CONSTANT]];
    }
}
