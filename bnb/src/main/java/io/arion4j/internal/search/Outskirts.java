package io.arion4j.internal.search;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.interval.GrowthTest;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.SolveContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of an unbounded domain that lies outside the box that was searched. Once the incumbent is final, a short
 * search tries to close it, one infinite end at a time. Only the ends that stay open are reported as assumed.
 */
final class Outskirts {
    private static final int NODES_PER_END = 200;
    private static final int NODES_IN_ALL = 10 * NODES_PER_END;

    private static final double GREATEST_RADIUS = 1e9;

    /** A search that has run out this far is not going to close. */
    private static final double HOPELESS = 1e40;

    /** Propagation that chases a variable outward stops here, at the end of the doubles. No point can be stated beyond. */
    private static final double OVERFLOWED = 1e299;

    private final Component component;
    private final Bounder bounder;
    private final Branching branching;
    private final SolveContext context;
    private int nodes;

    Outskirts(Component component, Bounder bounder, Branching branching, SolveContext context) {
        this.component = component;
        this.bounder = bounder;
        this.branching = branching;
        this.context = context;
    }

    /**
     * The box cut down to a radius beyond which growth rules out everything below the cutoff, if there is one. Null if
     * that leaves nothing.
     */
    static @Nullable Box boundedByGrowth(Component component, Box box, double cutoff, SolveContext context) {
        if (liesBeyond(box, OVERFLOWED)) {
            return null;
        }
        GrowthTest test = new GrowthTest(component.eased, box.lower, box.upper);
        double radius = 4;
        for (int end = 0; end < 2 * component.size(); end++) {
            int j = end / 2;
            double sign = end % 2 == 0 ? -1 : 1;
            while (Double.isInfinite(sign < 0 ? box.lower[j] : box.upper[j])
                    && !excludes(test, j, sign, radius, cutoff, context)) {
                radius *= 4;
                if (radius > GREATEST_RADIUS) {
                    return box;
                }
            }
        }
        return liesBeyond(box, radius) ? null : box.clipped(radius);
    }

    /** Whether some variable's whole range lies beyond the radius, towards an infinite end. */
    private static boolean liesBeyond(Box box, double radius) {
        for (int j = 0; j < box.lower.length; j++) {
            if (Double.isInfinite(box.upper[j] - box.lower[j]) && Math.max(box.lower[j], -box.upper[j]) > radius) {
                return true;
            }
        }
        return false;
    }

    private static boolean excludes(
            GrowthTest test, int j, double sign, double radius, double cutoff, SolveContext context) {
        return context.options().uses(Switch.GROWTH_TEST)
                && !context.mustStop()
                && test.excludes(j, sign, radius, cutoff);
    }

    /**
     * The variables for which a point beyond {@code searched} may still be below the cutoff. All the infinite ends must
     * have been cut at one radius, so that such a point lies beyond the end that it approaches most.
     */
    List<Integer> unproven(Box whole, Box searched, double cutoff) {
        GrowthTest test = new GrowthTest(component.eased, whole.lower, whole.upper);
        List<Integer> variables = new ArrayList<>();
        Box rest = new Box(whole.lower, whole.upper);
        for (int end = 0; end < 2 * component.size(); end++) {
            int j = end / 2;
            boolean below = end % 2 == 0;
            double edge = below ? searched.lower[j] : searched.upper[j];
            if (edge == (below ? whole.lower[j] : whole.upper[j])
                    || excludes(test, j, below ? -1 : 1, Math.abs(edge), cutoff, context)) {
                continue;
            }
            Node beyond = rest.node(Double.NEGATIVE_INFINITY, 1);
            (below ? beyond.upper : beyond.lower)[j] = edge;
            if (!variables.contains(j) && !closes(beyond, cutoff)) {
                variables.add(j);
            }
            (below ? rest.lower : rest.upper)[j] = edge;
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
                OpenNode open = OpenNode.of(node, branching, 0);
                if (open == null || Math.abs(open.splitAt) > HOPELESS) {
                    return false;
                }
                // The half farther from zero is the likelier to stay open, so it goes first.
                stack.push(open.child(open.splitAt < 0, component.integer[open.variable]));
                stack.push(open.child(open.splitAt >= 0, component.integer[open.variable]));
            }
        }
        return true;
    }

    int nodes() {
        return nodes;
    }
}
