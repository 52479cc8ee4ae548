package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.branch.NonlinearSlots;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nonlinear rows and columns all of whose variables one binary switches off, that is, fixes. Immutable. */
public final class Indicators {
    private static final int NONE = -1;

    /** The indicator of a slot that depends on no free variable. */
    private static final int ANY = -2;

    /** Where a binary has the value {@code off}, each of these slots, in ascending order, shrinks to about a point. */
    public static final class Collapse {
        final int binary;
        final int off;
        final int[] slots;
        final double[] lower;
        final double[] upper;

        /** Compares the ranges in which the binary is fixed with those in which it is free. */
        public Collapse(int binary, int off, Ranges fixed, Ranges free) {
            this.binary = binary;
            this.off = off;
            int[] found = new int[free.lower.length];
            int count = 0;
            for (int slot = 0; slot < found.length; slot++) {
                found[count] = slot;
                count += fixed.width(slot) < 1e-6 * Math.min(free.width(slot), 1e3) ? 1 : 0;
            }
            slots = Arrays.copyOf(found, count);
            lower = new double[count];
            upper = new double[count];
            for (int k = 0; k < count; k++) {
                lower[k] = fixed.lower[slots[k]];
                upper[k] = fixed.upper[slots[k]];
            }
        }

        /** A slot's place in the arrays; negative if it does not collapse. */
        int find(int slot) {
            return Arrays.binarySearch(slots, slot);
        }
    }

    /** lower ≤ slot − z[column] ≤ upper, as in a link. */
    record Target(Lifting.Link link, Collapse collapse) {}

    final List<Target> targets = new ArrayList<>();

    /** The base tape, with row i + 1 for target i. */
    final Tape tape;

    private Indicators(Lifting lifting, List<Collapse> collapses, int[] owners) {
        Tape base = lifting.base;
        for (Lifting.Link link : lifting.links) {
            int owner = owners[link.slot()];
            if (owner >= 0
                    && (link.column() == Lifting.NO_COLUMN
                            || collapses.get(owner).find(link.slot()) >= 0)) {
                targets.add(new Target(link, collapses.get(owner)));
            }
        }
        for (int i = 1; i < base.rowCount(); i++) {
            Row row = base.row(i);
            if (owners[row.slot()] >= 0 && !row.isLinear() && lifting.affine(row.slot()) != null) {
                Lifting.Link link = new Lifting.Link(i, row.slot(), Lifting.NO_COLUMN, row.lower(), row.upper());
                targets.add(new Target(link, collapses.get(owners[row.slot()])));
            }
        }
        tape = base.withRows(
                targets.stream().map(target -> target.link().slot()).toList());
    }

    /** Null if no nonlinear term has an indicator. {@code ranges} are the root's. */
    public static @Nullable Indicators of(Lifting lifting, boolean[] integer, List<Collapse> collapses, Ranges ranges) {
        Tape base = lifting.base;
        int[] owners = ownersOfVariables(base, integer, collapses);
        for (int slot = 0; slot < owners.length; slot++) {
            if (slot >= base.variableCount() || ranges.width(slot) == 0) {
                owners[slot] = ANY;
            }
            for (int k = 0; k < base.operandCount(slot); k++) {
                int owner = owners[base.operand(slot, k)];
                owners[slot] =
                        owner == ANY ? owners[slot] : owners[slot] == ANY || owners[slot] == owner ? owner : NONE;
            }
        }
        Indicators indicators = new Indicators(lifting, collapses, owners);
        return indicators.targets.isEmpty() ? null : indicators;
    }

    /**
     * Gives each continuous variable the collapse that concerns it most closely: one whose binary is itself under a
     * nonlinear operation, and then the smallest. A binary serves with one of its values only.
     */
    private static int[] ownersOfVariables(Tape base, boolean[] integer, List<Collapse> collapses) {
        boolean[] nonlinear = NonlinearSlots.of(base);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, collapses.size()).boxed().toList());
        order.sort(Comparator.<Integer, Boolean>comparing(k -> !nonlinear[collapses.get(k).binary])
                .thenComparingInt(k -> collapses.get(k).slots.length));
        int[] owners = new int[base.slotCount()];
        Arrays.fill(owners, NONE);
        for (int k : order) {
            Collapse collapse = collapses.get(k);
            boolean available = owners[collapse.binary] == NONE;
            for (int slot : collapse.slots) {
                if (available && slot < integer.length && !integer[slot] && nonlinear[slot] && owners[slot] == NONE) {
                    owners[slot] = k;
                    owners[collapse.binary] = k;
                }
            }
        }
        return owners;
    }
}
