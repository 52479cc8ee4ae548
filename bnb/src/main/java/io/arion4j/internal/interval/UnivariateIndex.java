package io.arion4j.internal.interval;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds the largest subexpressions of a tape that depend on a single slot, their source. Immutable. */
public final class UnivariateIndex {
    private static final int[] NOT_A_PART = {};

    /** Each cell of a part costs three sweeps over it, which a very long part does not repay. */
    private static final int MAX_SLOTS = 5000;

    /** Parts may nest, as the states of a recurrence do. Together they cover the tape at most about this many times. */
    private static final int MAX_OVERLAP = 8;

    private final boolean[] whole;
    private final int[][] cones;
    private final boolean[] looseRange;
    private final boolean[] looseRelaxation;
    private final int[] slots;

    public UnivariateIndex(Tape tape, boolean[] integer, boolean enabled) {
        whole = WholeSlots.of(tape, integer);
        cones = new int[tape.slotCount()][];
        Arrays.fill(cones, NOT_A_PART);
        looseRange = new boolean[tape.slotCount()];
        looseRelaxation = new boolean[tape.slotCount()];
        int[] sources = sources(tape);
        boolean[] outermost = outermost(tape, sources);
        int[] found = new int[tape.slotCount()];
        int count = 0;
        long budget = enabled ? MAX_SLOTS + (long) MAX_OVERLAP * found.length : 0;
        for (int slot = 0; slot < found.length && budget > 0; slot++) {
            if (outermost[slot] && sources[slot] != slot) {
                budget -= classify(tape, slot, sources[slot]);
                if (cones[slot].length > 0) {
                    found[count++] = slot;
                }
            }
        }
        slots = Arrays.copyOf(found, count);
    }

    /** The one slot that each slot depends on; itself if its operands depend on several. */
    private static int[] sources(Tape tape) {
        int[] sources = new int[tape.slotCount()];
        for (int slot = 0; slot < sources.length; slot++) {
            sources[slot] = tape.operandCount(slot) == 0 ? slot : sources[tape.operand(slot, 0)];
            for (int k = 1; k < tape.operandCount(slot); k++) {
                if (sources[tape.operand(slot, k)] != sources[tape.operand(slot, 0)]) {
                    sources[slot] = slot;
                }
            }
        }
        return sources;
    }

    private static boolean[] outermost(Tape tape, int[] sources) {
        boolean[] outermost = new boolean[tape.slotCount()];
        for (int i = 0; i < tape.rowCount(); i++) {
            outermost[tape.row(i).slot()] = true;
        }
        for (int slot = 0; slot < sources.length; slot++) {
            for (int k = 0; k < tape.operandCount(slot); k++) {
                outermost[tape.operand(slot, k)] |= sources[slot] == slot;
            }
        }
        return outermost;
    }

    /** Records the slot as a part if treating it as one can tighten anything. Returns how many slots it has seen. */
    private int classify(Tape tape, int top, int source) {
        NavigableSet<Integer> cone = new TreeSet<>();
        cone.add(top);
        boolean repeats = false;
        int nonlinear = 0;
        for (int slot = top;
                slot != source && cone.size() <= MAX_SLOTS;
                slot = cone.headSet(slot, false).last()) {
            repeats |= tape.operandCount(slot) > 1;
            nonlinear += tape.opcode(slot) == Opcode.LINEAR ? 0 : 1;
            for (int k = 0; k < tape.operandCount(slot); k++) {
                cone.add(tape.operand(slot, k));
            }
        }
        boolean loose = nonlinear > (isInteger(source) ? 0 : 1);
        if (cone.size() > MAX_SLOTS || !(repeats || loose)) {
            return cone.size();
        }
        cones[top] = new int[cone.size()];
        int next = 0;
        for (int slot : cone) {
            cones[top][next++] = slot;
        }
        looseRange[top] = repeats;
        looseRelaxation[top] = loose;
        return cone.size();
    }

    /** The parts, ascending. */
    public int[] slots() {
        return slots;
    }

    public int source(int slot) {
        return cones[slot][0];
    }

    /** The slots of a part, from its source to itself. */
    int[] cone(int slot) {
        return cones[slot];
    }

    boolean isInteger(int slot) {
        return whole[slot];
    }

    boolean hasLooseRange(int slot) {
        return looseRange[slot];
    }

    /** Whether the slot is a part whose convex hull may be tighter than its operations' envelopes. */
    public boolean hasLooseRelaxation(int slot) {
        return looseRelaxation[slot];
    }
}
