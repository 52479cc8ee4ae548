package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nonlinear rows and columns whose variables one binary switches off, that is, fixes. Immutable. */
public final class Indicators {
    /** A term with more slots than this is not copied. */
    private static final int LARGEST_TERM = 200;

    /**
     * lower ≤ slot − z[column] ≤ upper, as in a link.
     *
     * @param source the slots and variables of the base tape that it depends on
     * @param first where its own copies of those variables start
     */
    record Target(Lifting.Link link, Collapse collapse, Row source, int first) {}

    final List<Target> targets;

    /** Row i + 1 computes target i, from variables of its own. */
    final Tape tape;

    private Indicators(Tape base, List<Target> targets, int variableCount) {
        this.targets = targets;
        TapeBuilder builder = new TapeBuilder(variableCount);
        int[] image = new int[base.slotCount()];
        for (Target target : targets) {
            int next = target.first();
            for (int slot : target.source().slots()) {
                image[slot] = slot < base.variableCount() ? next++ : copy(base, slot, image, builder);
            }
            builder.constrain(image[target.link().slot()], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        tape = builder.build(builder.constant(0));
    }

    /** Null if no nonlinear term has an indicator. {@code ranges} are the root's. */
    public static @Nullable Indicators of(Lifting lifting, List<Collapse> collapses, Ranges ranges) {
        Tape base = lifting.base;
        List<Lifting.Link> links = smallTerms(lifting);
        Tape traced = base.withRows(links.stream().map(Lifting.Link::slot).toList());
        List<List<Collapse>> byVariable = byVariable(base.variableCount(), collapses);
        List<Target> targets = new ArrayList<>();
        boolean[] covered = new boolean[base.slotCount()];
        int variableCount = 0;
        for (int i = 0; i < links.size(); i++) {
            Lifting.Link link = links.get(i);
            Row source = traced.row(i + 1);
            Collapse collapse = covered[link.slot()] ? null : indicatorOf(link, source, byVariable, ranges);
            if (collapse != null) {
                targets.add(new Target(link, collapse, source, variableCount));
                variableCount += source.variables().length;
                // In a hull form, the parts of a row have huge ranges that cancel only in the whole.
                for (int k = 0;
                        Arrays.binarySearch(source.variables(), collapse.binary) >= 0 && k < source.slots().length;
                        k++) {
                    covered[source.slots()[k]] = true;
                }
            }
        }
        return targets.isEmpty() ? null : new Indicators(base, targets, variableCount);
    }

    /** The nonlinear rows, and then the columns from the outermost inwards. */
    private static List<Lifting.Link> smallTerms(Lifting lifting) {
        Tape base = lifting.base;
        int[] size = new int[base.slotCount()];
        for (int slot = 0; slot < size.length; slot++) {
            for (int k = 0; k < base.operandCount(slot); k++) {
                size[slot] = Math.min(size[slot] + 1 + size[base.operand(slot, k)], LARGEST_TERM);
            }
        }
        List<Lifting.Link> links = new ArrayList<>();
        for (int i = 1; i < base.rowCount(); i++) {
            Row row = base.row(i);
            if (!row.isLinear() && size[row.slot()] < LARGEST_TERM) {
                links.add(new Lifting.Link(i, row.slot(), Lifting.NO_COLUMN, row.lower(), row.upper()));
            }
        }
        for (Lifting.Link link : lifting.links.reversed()) {
            if (link.column() != Lifting.NO_COLUMN && size[link.slot()] < LARGEST_TERM) {
                links.add(link);
            }
        }
        return links;
    }

    /** The collapses that fix each variable. The smallest come first, since they concern it most closely. */
    private static List<List<Collapse>> byVariable(int variables, List<Collapse> collapses) {
        List<List<Collapse>> lists =
                Stream.<List<Collapse>>generate(ArrayList::new).limit(variables).toList();
        for (Collapse collapse : collapses.stream()
                .sorted(Comparator.comparingInt(c -> c.slots.length))
                .toList()) {
            for (int k = 0; k < collapse.slots.length && collapse.slots[k] < variables; k++) {
                lists.get(collapse.slots[k]).add(collapse);
            }
        }
        return lists;
    }

    /** A collapse that fixes the whole term: if there is a choice, one whose binary is in it. */
    private static @Nullable Collapse indicatorOf(
            Lifting.Link link, Row source, List<List<Collapse>> byVariable, Ranges ranges) {
        int[] free = Arrays.stream(source.variables())
                .filter(j -> ranges.width(j) > 0)
                .toArray();
        Collapse found = null;
        for (Collapse collapse : free.length == 0 ? List.<Collapse>of() : byVariable.get(free[0])) {
            boolean fixes = link.column() == Lifting.NO_COLUMN || collapse.find(link.slot()) >= 0;
            for (int j : free) {
                fixes &= collapse.find(j) >= 0;
            }
            if (fixes && Arrays.binarySearch(free, collapse.binary) >= 0) {
                return free.length > 1 ? collapse : null;
            }
            found = fixes && found == null ? collapse : found;
        }
        return found != null || link.column() != Lifting.NO_COLUMN ? found : indicatorOfAllButOne(free, byVariable);
    }

    /** A collapse that fixes all of a row's variables but one, as b = 0 does in y ≤ x/(1 + x) with y ≤ b. */
    private static @Nullable Collapse indicatorOfAllButOne(int[] free, List<List<Collapse>> byVariable) {
        for (int k = 0; k < 2 && free.length > 1; k++) {
            for (Collapse collapse : byVariable.get(free[k])) {
                if (Arrays.stream(free).filter(j -> collapse.find(j) < 0).count() == 1
                        && Arrays.binarySearch(free, collapse.binary) < 0) {
                    return collapse;
                }
            }
        }
        return null;
    }

    private static int copy(Tape base, int slot, int[] image, TapeBuilder builder) {
        int[] operands = new int[base.operandCount(slot)];
        Arrays.setAll(operands, k -> image[base.operand(slot, k)]);
        return switch (base.opcode(slot)) {
            case Opcode.LINEAR ->
                builder.linear(
                        base.offset(slot),
                        operands,
                        IntStream.range(0, operands.length)
                                .mapToDouble(k -> base.coefficient(slot, k))
                                .toArray());
            case Opcode.CURVE -> builder.curve(base.curve(slot), operands[0], base.parameter(slot));
            case Opcode.PRODUCT -> builder.product(operands[0], operands[1]);
            case Opcode.MIN -> builder.min(operands[0], operands[1]);
            default -> builder.max(operands[0], operands[1]);
        };
    }
}
