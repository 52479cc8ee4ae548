package io.arion4j.internal.sip;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem with further constraints that must hold for every value of some parameters.
 *
 * @param parameters their bounds must be finite
 * @param robust each g(x, p) must be at most 0
 */
public record SemiInfiniteProblem(Problem finite, List<Problem.Variable> parameters, List<Expr> robust) {
    public SemiInfiniteProblem {
        for (Problem.Variable parameter : parameters) {
            if (!Double.isFinite(parameter.upper() - parameter.lower()) || parameter.lower() > parameter.upper()) {
                throw new ModelException(
                        "the parameter " + parameter.name() + " needs finite bounds, the lower one first");
            }
        }
    }

    /** Constraint i at one value of the parameters, as a function of the variables. */
    Expr atParameters(int i, List<Double> values) {
        return fixed(robust.get(i), parameters, values);
    }

    /** The search for the parameters at which a point comes off worst in constraint i. */
    Problem worstCase(int i, List<Double> point) {
        return new Problem(parameters, fixed(robust.get(i), finite.variables(), point), true, List.of());
    }

    private static Expr fixed(Expr g, List<Problem.Variable> variables, List<Double> values) {
        Map<Expr, Expr> constants = new HashMap<>();
        for (int j = 0; j < variables.size(); j++) {
            constants.put(variables.get(j).symbol(), g.graph().constant(values.get(j)));
        }
        return g.graph().substitute(List.of(g), constants).getFirst();
    }
}
