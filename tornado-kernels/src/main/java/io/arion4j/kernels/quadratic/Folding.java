package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.tape.Tape;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tape with each {@link Family} of like terms taken out. One more variable stands for the sum of each. */
final class Folding {
    /** Fewer terms would leave most lanes empty. */
    private static final int LEAST_TERMS = 128;

    final List<Family> families = new ArrayList<>();
    final Tape tape;
    final SlotRanges ranges;

    /** Of one sum: which terms are folded, and the variables that stand for them. */
    private static final class Folded {
        final boolean[] terms;
        final List<Integer> variables = new ArrayList<>();

        Folded(int count) {
            terms = new boolean[count];
        }
    }

    Folding(Tape whole, SlotRanges wholeRanges, Precision precision) {
        Map<Integer, Folded> sums = new HashMap<>();
        boolean[] needed = new boolean[whole.slotCount()];
        for (int i = 0; i < whole.rowCount(); i++) {
            needed[whole.row(i).slot()] = true;
        }
        for (int slot = needed.length - 1; slot >= 0; slot--) {
            Folded folded = needed[slot] && whole.operandCount(slot) >= LEAST_TERMS
                    ? fold(whole, wholeRanges, slot, precision)
                    : null;
            if (folded != null) {
                sums.put(slot, folded);
            }
            for (int k = 0; needed[slot] && k < whole.operandCount(slot); k++) {
                needed[whole.operand(slot, k)] |= folded == null || !folded.terms[k];
            }
        }
        TapeCopy copy = new TapeCopy(whole, families.size());
        int most = needed.length + families.size();
        ranges = new SlotRanges(new double[most], new double[most], new boolean[most]);
        for (int slot = 0; slot < needed.length; slot++) {
            Folded folded = sums.get(slot);
            if (slot < whole.variableCount() || needed[slot]) {
                int to = slot < whole.variableCount()
                        ? slot
                        : folded == null ? copy.add(slot) : copy.addSum(slot, folded.terms, folded.variables);
                ranges.lower()[to] = wholeRanges.lower()[slot];
                ranges.upper()[to] = wholeRanges.upper()[slot];
                ranges.binding()[to] = wholeRanges.binding()[slot];
            }
        }
        for (int i = 1; i < whole.rowCount(); i++) {
            copy.builder.constrain(
                    copy.slotOf(whole.row(i).slot()),
                    whole.row(i).lower(),
                    whole.row(i).upper());
        }
        tape = copy.builder.build(copy.slotOf(whole.row(Tape.OBJECTIVE).slot()));
    }

    private Folded fold(Tape whole, SlotRanges wholeRanges, int sum, Precision precision) {
        Cone.Tracer tracer = new Cone.Tracer(whole);
        Map<DoubleBuffer, List<Cone>> alike = new LinkedHashMap<>();
        @Nullable Cone[] cones = new Cone[whole.operandCount(sum)];
        for (int k = 0; k < cones.length; k++) {
            Cone cone = tracer.trace(whole.operand(sum, k), whole.coefficient(sum, k));
            cones[k] = cone;
            if (cone != null) {
                alike.computeIfAbsent(cone.shape, _ -> new ArrayList<>()).add(cone);
            }
        }
        Folded folded = new Folded(cones.length);
        for (int k = 0; k < cones.length; k++) {
            Cone cone = cones[k];
            List<Cone> members = cone == null ? List.of() : alike.getOrDefault(cone.shape, List.of());
            folded.terms[k] = members.size() >= LEAST_TERMS;
            if (folded.terms[k] && members.getFirst().equals(cone)) {
                folded.variables.add(whole.variableCount() + families.size());
                families.add(new Family(whole, wholeRanges, members, precision));
            }
        }
        return folded;
    }
}
