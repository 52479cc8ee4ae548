package io.arion4j.internal.search;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses where to split a node. */
final class Branching {
    private static final double INTEGRALITY = 1e-6;

    /** Among fractional integers, what the relaxation's error counts for beside the fraction. */
    private static final double BLAME_WEIGHT = 10;

    /** A variable this many times narrower than another, each against its root range, has to wait. */
    private static final double MAX_IMBALANCE = 1e4;

    /** A range that spans this factor is split at its geometric mean. */
    private static final double WIDE_RATIO = 1e4;

    /** The midpoint's weight in the split point, where the user has not set one and the bounds are the default ones. */
    private static final double HYBRID_MIDPOINT_WEIGHT = 0.75;

    private final boolean[] integer;
    private final boolean[] allowed;
    private final boolean[] preferred;
    private final double[] scales;
    private final double midpointWeight;
    private final double offset;
    final Pseudocosts pseudocosts;

    Branching(Component component, double[] scales, Options options) {
        this.integer = component.integer;
        this.scales = scales;
        pseudocosts = new Pseudocosts(component.size());
        List<Boolean> flags = options.get(Options.BRANCH_VARIABLE);
        allowed = new boolean[component.size()];
        preferred = nonlinearSlots(component.eased);
        for (int j = 0; j < allowed.length; j++) {
            allowed[j] = flags.isEmpty() || flags.get(component.variables[j]) || integer[j];
            preferred[j] = flags.isEmpty() ? preferred[j] || integer[j] : allowed[j];
        }
        boolean tuned = options.usesHybridBounds() && !options.isSet(Options.BRANCH_CVX_FACTOR);
        midpointWeight = tuned ? HYBRID_MIDPOINT_WEIGHT : options.get(Options.BRANCH_CVX_FACTOR);
        offset = Math.max(options.get(Options.BRANCH_OFFSET), 1e-3);
    }

    /** The slots that some nonlinear operation depends on. */
    private static boolean[] nonlinearSlots(Tape tape) {
        boolean[] nonlinear = new boolean[tape.slotCount()];
        for (int slot = nonlinear.length - 1; slot >= 0; slot--) {
            for (int k = 0; k < tape.operandCount(slot); k++) {
                nonlinear[tape.operand(slot, k)] |= nonlinear[slot] || tape.opcode(slot) != Opcode.LINEAR;
            }
        }
        return nonlinear;
    }

    /** The node with its split, or null if it is too small to have one. */
    @Nullable
    OpenNode open(Node node, double volume) {
        double[] point = PointFinder.pointOf(node);
        int variable = mostFractional(node, point);
        if (variable >= 0) {
            return OpenNode.of(node, variable, Math.floor(point[variable]) + 0.5, volume);
        }
        // Without an LP, even the linear variables need splitting.
        int widest = widest(node, node.point() == null ? allowed : preferred);
        variable = widest >= 0 ? mostBlamed(node, widest) : widest(node, allowed);
        return variable < 0 ? null : OpenNode.of(node, variable, splitPoint(node, variable, point[variable]), volume);
    }

    private int mostFractional(Node node, double[] point) {
        double[] merits = node.merits;
        int best = -1;
        double bestScore = 0;
        for (int j = 0; j < point.length; j++) {
            double fraction = Math.abs(point[j] - Math.rint(point[j]));
            double score = (fraction + (merits == null ? 0 : BLAME_WEIGHT * merits[j])) * pseudocosts.gain(j);
            if (integer[j] && fraction > INTEGRALITY && score > bestScore) {
                bestScore = score;
                best = j;
            }
        }
        return best;
    }

    private int widest(Node node, boolean[] candidates) {
        int best = -1;
        for (int j = 0; j < scales.length; j++) {
            if (candidates[j] && isSplittable(node, j) && (best < 0 || span(node, j) > span(node, best))) {
                best = j;
            }
        }
        return best;
    }

    private int mostBlamed(Node node, int widest) {
        double[] merits = node.merits;
        int best = widest;
        double bestMerit = 0;
        for (int j = 0; merits != null && j < merits.length; j++) {
            boolean balanced = span(node, j) * MAX_IMBALANCE >= span(node, widest);
            double merit = merits[j] * pseudocosts.gain(j);
            if (merit > bestMerit && allowed[j] && balanced && isSplittable(node, j)) {
                bestMerit = merit;
                best = j;
            }
        }
        return best;
    }

    private double span(Node node, int j) {
        return (node.upper[j] - node.lower[j]) / scales[j];
    }

    private static boolean isSplittable(Node node, int j) {
        double width = node.upper[j] - node.lower[j];
        return width > 1e-30 && width > 1e-12 * Math.min(Math.abs(node.lower[j]), Math.abs(node.upper[j]));
    }

    private double splitPoint(Node node, int j, double relaxed) {
        double lower = node.lower[j];
        double upper = node.upper[j];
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
        return integer[j] ? Math.min(Math.floor(point), upper - 1) + 0.5 : point;
    }
}
