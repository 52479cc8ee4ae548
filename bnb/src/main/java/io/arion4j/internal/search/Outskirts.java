package io.arion4j.internal.search;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.solve.SolveContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The part of an unbounded domain that lies outside the box that was searched. Once the incumbent is final, a short
 * search tries to close it, one infinite end at a time. Only the ends that stay open are reported as assumed.
 */
final class Outskirts {
    private static final int NODES_PER_END = Integer.getInteger("shell", 200);
    private static final int NODES_IN_ALL = 10 * NODES_PER_END;

    /** A search that has run out this far is not going to close. */
    private static final double HOPELESS = 1e40;

    private final Bounder bounder;
    private final Branching branching;
    private final boolean[] integer;
    private final SolveContext context;
    private int nodes;

    Outskirts(Bounder bounder, Branching branching, boolean[] integer, SolveContext context) {
        this.bounder = bounder;
        this.branching = branching;
        this.integer = integer;
        this.context = context;
    }

    /** The variables for which a point beyond {@code searched} may still be below the cutoff. */
    List<Integer> unproven(Box whole, Box searched, double cutoff) {
        List<Integer> variables = new ArrayList<>();
        Box rest = new Box(whole.lower, whole.upper);
        for (int j = 0; j < integer.length; j++) {
            boolean closed = true;
            if (rest.lower[j] < searched.lower[j]) {
                Node below = rest.node(Double.NEGATIVE_INFINITY, 1);
                below.upper[j] = searched.lower[j];
                closed = closes(below, cutoff);
            }
            if (closed && rest.upper[j] > searched.upper[j]) {
                Node above = rest.node(Double.NEGATIVE_INFINITY, 1);
                above.lower[j] = searched.upper[j];
                closed = closes(above, cutoff);
            }
            if (!closed) {
                variables.add(j);
            }
            rest.lower[j] = searched.lower[j];
            rest.upper[j] = searched.upper[j];
        }
        return variables;
    }

    private boolean closes(Node start, double cutoff) {
        Deque<Node> stack = new ArrayDeque<>(List.of(start));
        for (int visited = 0; !stack.isEmpty(); visited++) {
            if (visited == NODES_PER_END || (visited > 0 && nodes >= NODES_IN_ALL) || context.mustStop()) {
                return false;
            }
            Node node = stack.pop();
            nodes++;
            bounder.bound(List.of(node), cutoff);
            if (node.bound() < cutoff) {
                OpenNode open = branching.open(node, 0);
                if (open == null || Math.abs(open.splitAt) > HOPELESS) {
                    return false;
                }
                // The half farther from zero is the likelier to stay open, so it goes first.
                stack.push(open.child(open.splitAt < 0, integer[open.variable]));
                stack.push(open.child(open.splitAt >= 0, integer[open.variable]));
            }
        }
        return true;
    }

    int nodes() {
        return nodes;
    }
}
