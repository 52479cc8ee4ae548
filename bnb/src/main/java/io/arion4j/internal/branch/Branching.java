package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses where to split a node: the first rule with a choice names the variable. */
public final class Branching {
    /** Branch where the relaxation is most wrong, instead of on the widest variable. */
    public static final Switch BY_VIOLATION = Switch.named("violation_branching");

    public static final List<Technique<BranchingRule>> ALL = List.of(
            Technique.always("advised", new Advised()),
            Technique.always("most_fractional", new MostFractional()),
            Technique.of("linking_variables", new MostBlamed(true)),
            new Technique<>("violation_branching", BY_VIOLATION, new MostBlamed(false)),
            Technique.always("widest", new Widest()));

    /** A range that spans this factor is split at its geometric mean. */
    private static final double WIDE_RATIO = 1e4;

    /** The midpoint's weight in the split point, where the user has not set one and the bounds are the default ones. */
    private static final double DEFAULT_MIDPOINT_WEIGHT = 0.75;

    private final Candidates candidates;
    private final List<Counted<BranchingRule>> rules;
    private final double midpointWeight;
    private final double offset;

    /** {@code scales} holds the variables' widths at the root. */
    public Branching(Component component, double[] scales, SolveContext context) {
        Options options = context.options();
        candidates = new Candidates(component, scales, options);
        rules = context.enlist(Statistics.Kind.BRANCHING, ALL, rule -> rule);
        boolean tuned = options.usesDefaultBounds() && !options.isSet(Options.BRANCH_CVX_FACTOR);
        midpointWeight = tuned ? DEFAULT_MIDPOINT_WEIGHT : options.get(Options.BRANCH_CVX_FACTOR);
        offset = Math.max(options.get(Options.BRANCH_OFFSET), 1e-3);
    }

    public Pseudocosts pseudocosts() {
        return candidates.pseudocosts;
    }

    /** Null if the node is too small to split. */
    public @Nullable Split split(Node node) {
        double[] point = node.pointInBox();
        for (Counted<BranchingRule> rule : rules) {
            long start = System.nanoTime();
            int j = rule.part().choose(node, point, candidates);
            rule.tally().record(start, j == BranchingRule.NO_CHOICE ? 0 : 1);
            if (j != BranchingRule.NO_CHOICE) {
                return new Split(j, splitPoint(j, node.lower[j], node.upper[j], point[j]));
            }
        }
        return null;
    }

    /** Whether {@code branch_variable} lets the variable be split. */
    public boolean allows(int j) {
        return candidates.allowed[j];
    }

    /** Where to split a variable with that range, whose relaxation is least at {@code relaxed}. */
    public double splitPoint(int j, double lower, double upper, double relaxed) {
        if (candidates.isFractional(j, relaxed)) {
            return Math.floor(relaxed) + 0.5;
        }
        double near = Math.min(Math.abs(lower), Math.abs(upper));
        double far = Math.max(Math.abs(lower), Math.abs(upper));
        double point;
        if (lower < -1 && upper > 1 && far > WIDE_RATIO) {
            point = 0;
        } else if (far > WIDE_RATIO * (1 + near)) {
            double distance = Double.isFinite(far) ? Math.sqrt(1 + near) * Math.sqrt(far) : 100 * (1 + near);
            point = upper == far ? distance : -distance;
        } else {
            double margin = offset * upper - offset * lower;
            double blend = midpointWeight * (0.5 * lower + 0.5 * upper) + (1 - midpointWeight) * relaxed;
            point = Math.max(lower + margin, Math.min(upper - margin, blend));
        }
        return candidates.integer[j] ? Math.min(Math.floor(point), upper - 1) + 0.5 : point;
    }
}
