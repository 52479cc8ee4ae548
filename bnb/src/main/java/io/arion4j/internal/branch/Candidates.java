package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the branching rules know of a component's variables. */
final class Candidates {
    private static final double INTEGRALITY = 1e-6;

    final boolean[] integer;

    /** Those that {@code branch_variable} lets be split. */
    final boolean[] allowed;

    /** Those of the allowed ones that an LP does not settle by itself. */
    final boolean[] preferred;

    /** See {@link LinkingVariables}. */
    final boolean @Nullable [] links;

    final Pseudocosts pseudocosts;

    private final double[] scales;

    Candidates(Component component, double[] scales, Options options) {
        this.integer = component.integer;
        this.scales = scales;
        links = LinkingVariables.of(component.exact);
        pseudocosts = new Pseudocosts(component.size());
        List<Boolean> flags = options.get(Options.BRANCH_VARIABLE);
        allowed = new boolean[component.size()];
        preferred = nonlinearSlots(component.eased);
        for (int j = 0; j < allowed.length; j++) {
            allowed[j] = flags.isEmpty() || flags.get(component.variables[j]) || integer[j];
            preferred[j] = flags.isEmpty() ? preferred[j] || integer[j] : allowed[j];
        }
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

    /** Whether the variable is an integer and the value is not. */
    boolean isFractional(int j, double value) {
        return integer[j] && Math.abs(value - Math.rint(value)) > INTEGRALITY;
    }

    /** The widest variable of those that the node's bound depends on. Without an LP, even the linear ones count. */
    int widestThatMatters(Node node) {
        return widest(node, node.point() == null ? allowed : preferred);
    }

    int widest(Node node, boolean[] among) {
        int best = BranchingRule.NO_CHOICE;
        for (int j = 0; j < scales.length; j++) {
            if (among[j]
                    && Box.isSplittable(node.lower[j], node.upper[j])
                    && (best < 0 || span(node, j) > span(node, best))) {
                best = j;
            }
        }
        return best;
    }

    /** The variable's width, as a share of its width at the root. */
    double span(Node node, int j) {
        return (node.upper[j] - node.lower[j]) / scales[j];
    }
}
