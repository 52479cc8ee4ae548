package io.arion4j.internal.ampl;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/** The ten lines of counts that open an .nl file. */
final class NlHeader {
    private static final int MOST_OPTIONS = 9;
    private static final int BIG_ENDIAN_ARITHMETIC = 2;

    /** When the second option has this value, a tolerance follows the options. */
    private static final int HAS_TOLERANCE = 3;

    /** The writer's options and tolerance, which the .sol file hands back. */
    final List<Integer> options = new ArrayList<>();

    final OptionalDouble tolerance;
    final int variables;
    final int constraints;
    final int objectives;
    final int logicalConstraints;
    final int functions;
    final int definedVariables;

    /** The terms in all J and G segments together. */
    final long linearTerms;

    /** The segments that follow, in the form that the header announces. */
    final NlInput body;

    final BitSet integers = new BitSet();
    final BitSet binaries = new BitSet();

    NlHeader(TextInput in) {
        int format = in.key();
        if (format != 'g' && format != 'b') {
            throw in.error("this is not an .nl file, which starts with 'g' or 'b'");
        }
        int optionCount = in.hasField() ? in.index(MOST_OPTIONS + 1, "option count") : 0;
        while (options.size() < optionCount) {
            options.add(in.hasField() ? (int) in.number() : 0);
        }
        tolerance = optionCount > 1 && options.get(1) == HAS_TOLERANCE
                ? OptionalDouble.of(in.hasField() ? in.number() : 0)
                : OptionalDouble.empty();

        int[] sizes = line(in, 3, 6);
        variables = sizes[0];
        constraints = sizes[1];
        objectives = sizes[2];
        logicalConstraints = sizes[5];
        if ((long) variables + constraints + objectives + logicalConstraints > in.remaining()) {
            throw in.error("the file is too short for a model of these sizes");
        }
        line(in, 2, 4); // Segment r marks the complementarity constraints.

        line(in, 2, 2); // Network constraints are read like any others.
        int[] nonlinear = line(in, 2, 3);
        int[] features = line(in, 2, 3);
        functions = features[1];
        markDiscrete(in, nonlinear, line(in, 2, 5));
        int[] nonzeros = line(in, 2, 2);
        linearTerms = (long) nonzeros[0] + nonzeros[1];
        line(in, 2, 2); // The lengths of names.
        long defined = 0;
        for (int count : line(in, 5, 5)) {
            defined += count;
        }
        if (defined + functions > in.remaining()) {
            throw in.error("the file is too short for the expressions that it announces");
        }
        definedVariables = (int) defined;
        ByteOrder order = features[2] == BIG_ENDIAN_ARITHMETIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        body = format == 'b' ? in.restAsBinary(order) : in;
    }

    /**
     * A variable's place says whether it is an integer. The nonlinear ones come first, in three groups that each end in
     * their integers: nonlinear in both constraints and objectives, in constraints alone, and in objectives alone. The
     * linear binaries and then the linear integers come last of all.
     */
    private void markDiscrete(TextInput in, int[] nonlinear, int[] discrete) {
        int endOfBoth = nonlinear[2];
        int endOfConstraints = nonlinear[0];
        int endOfObjectives = Math.max(nonlinear[1], endOfConstraints);
        markLast(in, integers, discrete[2], 0, endOfBoth);
        markLast(in, integers, discrete[3], endOfBoth, endOfConstraints);
        markLast(in, integers, discrete[4], endOfConstraints, endOfObjectives);
        markLast(in, integers, discrete[1], endOfObjectives, variables);
        markLast(in, binaries, discrete[0], endOfObjectives, variables - discrete[1]);
        integers.or(binaries);
    }

    private void markLast(TextInput in, BitSet marks, int count, int start, int end) {
        if (count == 0) {
            return;
        }
        if (end > variables || end - count < start) {
            throw in.error("the counts of integer variables do not fit those of the variables");
        }
        marks.set(end - count, end);
    }

    /** The counts on the next line. Those after the {@code required} ones are zero if left out, or given as −1. */
    private static int[] line(TextInput in, int required, int wanted) {
        in.nextRecord();
        int[] counts = new int[wanted];
        for (int i = 0; i < wanted && (i < required || in.hasField()); i++) {
            int count = in.integer();
            if (count < (i < required ? 0 : -1)) {
                throw in.error("a count is negative");
            }
            counts[i] = Math.max(count, 0);
        }
        return counts;
    }
}
