package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Assembler;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Many like terms of one sum, as for the rows of a fit. One term is compiled, with the numbers that vary as inputs, and
 * its lanes are the terms instead of the boxes. So the program stays short, and even a single box fills the lanes.
 *
 * <p>The program's inputs are a box, a hint and the {@link #columns}. Its outputs are one term's {@link Summary}.
 */
final class Family {
    /** A term cannot know where the whole sum descends, so its tangents touch near the hint. */
    private static final double HINT_WEIGHT = 0.7;

    final int size;
    final Program program;

    /** For each number that varies, its value in every term. */
    final List<double[]> columns = new ArrayList<>();

    Family(Tape tape, SlotRanges ranges, List<Cone> members, Precision precision) {
        size = members.size();
        int n = tape.variableCount();
        Assembler assembler = new Assembler(_ -> false);
        Value[] lower = assembler.inputs(n);
        Value[] upper = assembler.inputs(n);
        Value[] hint = assembler.inputs(n);
        Tape term = firstTerm(tape, members.getFirst());
        Value[][] numbers = new Value[term.slotCount()][];
        for (int slot = n; slot < numbers.length; slot++) {
            numbers[slot] = new Value[term.opcode(slot) == Opcode.LINEAR ? 1 + term.operandCount(slot) : 0];
            for (int k = 0; k < numbers[slot].length; k++) {
                numbers[slot][k] = number(tape, members, slot - n, k - 1, assembler);
            }
        }
        List<Rule> variables = VariableRule.all(lower, upper);
        Enclosure enclosure =
                new Enclosure(term, hull(ranges, members, n), variables, (slot, k) -> numbers[slot][k + 1], precision);
        int top = term.row(Tape.OBJECTIVE).slot();
        Substitution sum = new Substitution(term.slotCount(), enclosure.scaled(hint, HINT_WEIGHT));
        sum.add(top, Value.ONE);
        enclosure.substitute(sum);
        program = assembler.assemble(Summary.outputs(enclosure.form(top), enclosure.total, sum));
    }

    /** A tape of the cone's slots, and then of its weight times the last. */
    private static Tape firstTerm(Tape tape, Cone cone) {
        TapeCopy copy = new TapeCopy(tape, 0);
        for (int slot : cone.slots) {
            copy.add(slot);
        }
        int top = copy.slotOf(cone.slots[cone.slots.length - 1]);
        return copy.builder.build(copy.builder.linear(0, new int[] {top}, new double[] {cone.weight}));
    }

    /** Coefficient k, or for −1 the offset, of the sum at a position in the cones: an input if it varies. */
    private Value number(Tape tape, List<Cone> members, int position, int k, Assembler assembler) {
        double[] column = new double[size];
        boolean varies = false;
        for (int i = 0; i < size; i++) {
            Cone cone = members.get(i);
            if (position == cone.slots.length) {
                column[i] = k < 0 ? 0 : cone.weight;
            } else {
                column[i] = k < 0 ? tape.offset(cone.slots[position]) : tape.coefficient(cone.slots[position], k);
            }
            varies |= column[i] != column[0];
        }
        if (!varies) {
            return Value.of(column[0]);
        }
        columns.add(column);
        return assembler.input();
    }

    /** Ranges that hold for all the terms. */
    private static SlotRanges hull(SlotRanges ranges, List<Cone> members, int n) {
        int count = n + members.getFirst().slots.length + 1;
        double[] lower = Arrays.copyOf(ranges.lower(), count);
        double[] upper = Arrays.copyOf(ranges.upper(), count);
        Arrays.fill(lower, n, count, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, n, count, Double.NEGATIVE_INFINITY);
        for (Cone cone : members) {
            for (int position = 0; position < cone.slots.length; position++) {
                lower[n + position] = Math.min(lower[n + position], ranges.lower()[cone.slots[position]]);
                upper[n + position] = Math.max(upper[n + position], ranges.upper()[cone.slots[position]]);
            }
        }
        return new SlotRanges(lower, upper, new boolean[count]);
    }
}
