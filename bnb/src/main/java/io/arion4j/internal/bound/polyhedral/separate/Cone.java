package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * A second-order cone on a tape: √(Σ wᵢuᵢ² + constant) ≤ √(scale·s·t + excess), where s and t are slots of one sign. It is
 * a root of a sum of squares, with s = t that root, or a row of squares with one square or product on its other side.
 */
final class Cone {
    /** The slot that the cone stands for. */
    final int slot;

    final List<Affine> axes = new ArrayList<>();
    final List<Double> weights = new ArrayList<>();
    double constant;
    double excess;
    double scale;

    /** The slots s and t; −1 until they are found. */
    int first = -1;

    int second = -1;

    private Cone(int slot) {
        this.slot = slot;
    }

    /** The cones whose parts are all affine in the LP's columns. */
    static List<Cone> findAll(Lifting lifting) {
        Tape tape = lifting.base;
        List<Cone> cones = new ArrayList<>();
        for (int slot = tape.variableCount(); slot < tape.slotCount(); slot++) {
            if (isPower(tape, slot, 0.5) && tape.opcode(tape.operand(slot, 0)) == Opcode.LINEAR) {
                Cone cone = new Cone(slot);
                boolean fits =
                        cone.takeRightSide(lifting, slot, slot, 1) && cone.read(lifting, tape.operand(slot, 0), 1, 0);
                // Under a root, a negative constant is not an excess on the right.
                if (fits && cone.excess == 0) {
                    cones.add(cone);
                }
            }
        }
        for (int i = 1; i < tape.rowCount(); i++) {
            Row row = tape.row(i);
            for (int sign = -1; sign <= 1 && tape.opcode(row.slot()) == Opcode.LINEAR && !row.isLinear(); sign += 2) {
                Cone cone = new Cone(row.slot());
                if (cone.read(lifting, row.slot(), sign, sign > 0 ? row.upper() : -row.lower()) && cone.excess < 1e-6) {
                    cones.add(cone);
                }
            }
        }
        return cones;
    }

    static boolean isPower(Tape tape, int slot, double exponent) {
        return tape.opcode(slot) == Opcode.CURVE && tape.curve(slot) == Curve.POWER && tape.parameter(slot) == exponent;
    }

    /** Takes sign·sum ≤ limit, and returns whether that completes a cone. */
    private boolean read(Lifting lifting, int sum, int sign, double limit) {
        Tape tape = lifting.base;
        for (int k = 0; k < tape.operandCount(sum); k++) {
            int term = tape.operand(sum, k);
            double weight = sign * tape.coefficient(sum, k);
            boolean square = isPower(tape, term, 2);
            Affine axis = square ? lifting.affine(tape.operand(term, 0)) : null;
            if (axis != null && weight > 0) {
                axes.add(axis);
                weights.add(weight);
            } else if (weight > 0
                    || !(square || tape.opcode(term) == Opcode.PRODUCT)
                    || !takeRightSide(lifting, tape.operand(term, 0), tape.operand(term, square ? 0 : 1), -weight)) {
                return false;
            }
        }
        double rest = Rounding.down(sign * tape.offset(sum) - limit);
        constant = Math.max(rest, 0);
        excess = Math.max(-rest, 0);
        return first >= 0 && (!axes.isEmpty() || constant > 0);
    }

    private boolean takeRightSide(Lifting lifting, int s, int t, double weight) {
        boolean free = first < 0;
        first = s;
        second = t;
        scale = weight;
        return free && lifting.affine(s) != null && lifting.affine(t) != null;
    }
}
