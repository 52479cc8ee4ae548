package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/** Chooses the integers that a sub-search leaves free. */
final class Neighbourhoods {
    enum Kind {
        /** Those in which a node's LP differs from the incumbent (RINS), and others near them. */
        RELAXATION_INDUCED,
        /** Those that share short rows and terms with one variable, and so on outwards. */
        CONNECTED,
        /** The same from several variables. */
        SCATTERED
    }

    /** A longer sum, such as an objective, does not make its terms neighbours. */
    private static final int LONGEST_SUM = 60;

    private final Tape tape;
    private final boolean[] integer;
    private final SplittableRandom random;
    private final List<List<Integer>> users = new ArrayList<>();

    Neighbourhoods(Component component, SplittableRandom random) {
        tape = component.exact;
        integer = component.integer;
        this.random = random;
        for (int slot = 0; slot < tape.slotCount(); slot++) {
            users.add(new ArrayList<>(2));
            for (int k = 0; tape.operandCount(slot) <= LONGEST_SUM && k < tape.operandCount(slot); k++) {
                users.get(tape.operand(slot, k)).add(slot);
            }
        }
    }

    /** Fixes all but about a share of the node's free integers at the incumbent's values. */
    void restrict(Node node, Kind kind, double freeShare, double[] incumbent, double[] relaxed) {
        List<Integer> free = new ArrayList<>();
        for (int j = 0; j < integer.length; j++) {
            if (integer[j] && node.lower[j] < node.upper[j]) {
                free.add(j);
            }
        }
        Collections.shuffle(free, random);
        int wanted = Math.min(free.size(), 2 + (int) (freeShare * free.size()));
        List<Integer> seeds =
                switch (kind) {
                    case RELAXATION_INDUCED ->
                        free.stream()
                                .filter(j -> Math.abs(relaxed[j] - incumbent[j]) > 1e-6)
                                .toList();
                    case CONNECTED -> free.subList(0, Math.min(1, wanted));
                    case SCATTERED ->
                        free.stream()
                                .filter(j -> incumbent[j] != node.lower[j])
                                .limit(2 + wanted / 8)
                                .toList();
                };
        boolean[] reached = spread(seeds, free, wanted);
        for (int j : free) {
            if (!reached[j] && incumbent[j] >= node.lower[j] && incumbent[j] <= node.upper[j]) {
                node.lower[j] = incumbent[j];
                node.upper[j] = incumbent[j];
            }
        }
    }

    /** Marks the slots that a breadth-first walk visits until it has met {@code wanted} of the free integers. */
    private boolean[] spread(List<Integer> seeds, List<Integer> free, int wanted) {
        boolean[] isFree = new boolean[tape.slotCount()];
        for (int j : free) {
            isFree[j] = true;
        }
        boolean[] reached = new boolean[isFree.length];
        Deque<Integer> queue = new ArrayDeque<>(seeds);
        for (int found = 0, spare = 0; found < wanted; ) {
            int slot = queue.isEmpty() ? free.get(spare++) : queue.remove();
            if (!reached[slot]) {
                reached[slot] = true;
                found += isFree[slot] ? 1 : 0;
                queue.addAll(users.get(slot));
                for (int k = 0; k < tape.operandCount(slot); k++) {
                    queue.add(tape.operand(slot, k));
                }
            }
        }
        return reached;
    }
}
