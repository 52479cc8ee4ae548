package io.arion4j.internal.bound.polyhedral.lifted;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tape restated over LP columns: its variables first, then auxiliary ones for chosen slots. What is affine in the
 * columns goes into the LP as it is. The rest are links, which the LP learns about through cuts. Immutable.
 */
public final class Lifting {
    public static final int NO_COLUMN = -1;

    /** A longer sum gets a column, so that chains of sums do not multiply out. */
    private static final int MAX_INLINE_TERMS = 64;

    /**
     * lower ≤ g(z) − z[column] ≤ upper, where g is a row of the lifted tape and computes the base tape's slot. A
     * nonlinear constraint is a link with {@link #NO_COLUMN}.
     */
    public record Link(int row, int slot, int column, double lower, double upper) {}

    /** lower ≤ form ≤ upper. */
    record LinearRow(Affine form, double lower, double upper) {}

    public final Tape base;
    public final Tape tape;
    public final List<Link> links = new ArrayList<>();
    final List<LinearRow> linearRows = new ArrayList<>();
    public final Affine objective;

    /** The base slot of each lifted slot. The columns are the first lifted slots. */
    public final int[] origin;

    private final boolean[] isColumn;
    private final int columnCount;
    private final TapeBuilder builder;

    /** By base slot: its value as an affine function of lifted slots. */
    private final Affine[] forms;

    /** By base slot: the lifted slot that holds it, or −1 for a sum that nothing has needed yet. */
    private final int[] lifted;

    public Lifting(Tape base, boolean[] chosen) {
        this.base = base;
        isColumn = withForcedColumns(base, chosen);
        forms = new Affine[base.slotCount()];
        lifted = new int[base.slotCount()];
        Arrays.fill(lifted, -1);
        origin = new int[2 * base.slotCount()];
        int columns = 0;
        for (int slot = 0; slot < isColumn.length; slot++) {
            if (isColumn[slot]) {
                origin[columns] = slot;
                lifted[slot] = columns++;
            }
        }
        columnCount = columns;
        builder = new TapeBuilder(columns);
        byte[] sides = boundedSides(base);
        for (int slot = 0; slot < isColumn.length; slot++) {
            lift(slot, sides[slot]);
        }
        for (int i = 1; i < base.rowCount(); i++) {
            addConstraint(base.row(i));
        }
        objective = forms[base.row(Tape.OBJECTIVE).slot()];
        int zero = builder.constant(0);
        tape = builder.build(zero);
        origin[zero] = -1;
    }

    public int columnCount() {
        return columnCount;
    }

    /** A base slot as an affine function of the columns, if it is one. */
    @Nullable
    public Affine affine(int slot) {
        return forms[slot].isWithin(columnCount) ? forms[slot] : null;
    }

    /** Whether a link is one operation on sums of columns, so that few of its cuts are active at a time. */
    boolean isElementary(Link link) {
        int operations = 0;
        for (int slot : tape.row(link.row()).slots()) {
            operations += slot >= columnCount && tape.opcode(slot) != Opcode.LINEAR ? 1 : 0;
        }
        return operations <= 1;
    }

    public boolean isColumn(int slot) {
        return isColumn[slot];
    }

    /** Adds long shared sums, and the objective if it would not be affine. */
    private static boolean[] withForcedColumns(Tape base, boolean[] chosen) {
        boolean[] columns = chosen.clone();
        boolean[] affine = new boolean[columns.length];
        int[] length = new int[columns.length];
        for (int slot = 0; slot < columns.length; slot++) {
            affine[slot] = base.opcode(slot) == Opcode.LINEAR;
            for (int k = 0; base.opcode(slot) == Opcode.LINEAR && k < base.operandCount(slot); k++) {
                int operand = base.operand(slot, k);
                columns[operand] |= length[operand] > MAX_INLINE_TERMS;
                affine[slot] &= affine[operand] || columns[operand];
                length[slot] += columns[operand] ? 1 : Math.max(1, length[operand]);
            }
        }
        int objective = base.row(Tape.OBJECTIVE).slot();
        columns[objective] |= !affine[objective];
        return columns;
    }

    private static final byte FROM_BELOW = 1;
    private static final byte FROM_ABOVE = 2;

    /** For each slot, the sides from which it must be bounded: no cut is spent on holding down what nothing raises. */
    private static byte[] boundedSides(Tape base) {
        byte[] sides = new byte[base.slotCount()];
        sides[base.row(Tape.OBJECTIVE).slot()] = FROM_BELOW;
        for (int i = 1; i < base.rowCount(); i++) {
            Row row = base.row(i);
            sides[row.slot()] |= (byte)
                    ((Double.isFinite(row.upper()) ? FROM_BELOW : 0) | (Double.isFinite(row.lower()) ? FROM_ABOVE : 0));
        }
        for (int slot = sides.length - 1; slot >= 0; slot--) {
            int mirrored = (sides[slot] >> 1) | ((sides[slot] & 1) << 1);
            for (int k = 0; k < base.operandCount(slot); k++) {
                sides[base.operand(slot, k)] |= (byte)
                        switch (base.opcode(slot)) {
                            case Opcode.LINEAR -> base.coefficient(slot, k) > 0 ? sides[slot] : mirrored;
                            case Opcode.MIN, Opcode.MAX -> sides[slot];
                            default -> sides[slot] == 0 ? 0 : FROM_BELOW | FROM_ABOVE;
                        };
            }
        }
        return sides;
    }

    private void lift(int slot, byte sides) {
        int opcode = base.opcode(slot);
        if (opcode == Opcode.LINEAR) {
            forms[slot] = sum(slot);
        } else if (opcode != Opcode.VARIABLE && !isColumn[slot]) {
            lifted[slot] = operation(slot);
            forms[slot] = Affine.unit(lifted[slot]);
        }
        if (isColumn[slot]) {
            if (opcode != Opcode.VARIABLE) {
                double lower = (sides & FROM_ABOVE) != 0 ? 0 : Double.NEGATIVE_INFINITY;
                double upper = (sides & FROM_BELOW) != 0 ? 0 : Double.POSITIVE_INFINITY;
                addLink(opcode == Opcode.LINEAR ? emitSum(slot) : operation(slot), slot, lifted[slot], lower, upper);
            }
            forms[slot] = Affine.unit(lifted[slot]);
        }
    }

    private Affine sum(int slot) {
        Affine[] parts = new Affine[base.operandCount(slot)];
        double[] weights = new double[parts.length];
        for (int k = 0; k < parts.length; k++) {
            parts[k] = forms[base.operand(slot, k)];
            weights[k] = base.coefficient(slot, k);
        }
        return Affine.combine(base.offset(slot), parts, weights);
    }

    private int operation(int slot) {
        int first = liftedSlot(base.operand(slot, 0));
        int last = liftedSlot(base.operand(slot, base.operandCount(slot) - 1));
        int result =
                switch (base.opcode(slot)) {
                    case Opcode.CURVE -> builder.curve(base.curve(slot), first, base.parameter(slot));
                    case Opcode.PRODUCT -> builder.product(first, last);
                    case Opcode.MIN -> builder.min(first, last);
                    default -> builder.max(first, last);
                };
        origin[result] = slot;
        return result;
    }

    private int liftedSlot(int slot) {
        if (lifted[slot] < 0) {
            lifted[slot] = emitSum(slot);
        }
        return lifted[slot];
    }

    private int emitSum(int slot) {
        int result = builder.linear(forms[slot].offset, forms[slot].indices, forms[slot].weights);
        origin[result] = slot;
        return result;
    }

    private void addConstraint(Row row) {
        Affine form = affine(row.slot());
        if (form == null) {
            addLink(liftedSlot(row.slot()), row.slot(), NO_COLUMN, row.lower(), row.upper());
        } else if (!isColumn[row.slot()]) {
            linearRows.add(new LinearRow(form, row.lower() - form.offset, row.upper() - form.offset));
        }
    }

    private void addLink(int liftedSlot, int slot, int column, double lower, double upper) {
        builder.constrain(liftedSlot, lower, upper);
        links.add(new Link(links.size() + 1, slot, column, lower, upper));
    }
}
