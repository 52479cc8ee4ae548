package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Integer variables that stand for ⌊x⌋ where x has no bounds, with the rows that tie them to it. */
public final class WholeParts {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Map<Expr, Problem.Variable> variables = new LinkedHashMap<>();

    Problem.Variable of(Expr x, Interval range) {
        Problem.Variable known = variables.get(x);
        if (known == null) {
            known = new Problem.Variable(
                    x.graph().variable("_integer[" + (variables.size() + 1) + "]"),
                    Math.floor(range.lower()),
                    Math.floor(range.upper()),
                    true,
                    Double.NaN);
            variables.put(x, known);
        }
        return known;
    }

    public List<Problem.Variable> variables() {
        return List.copyOf(variables.values());
    }

    /** n ≤ x ≤ n + 1 serves the relaxations. The steps make it n ≤ x < n + 1, with no tolerance. */
    public List<Problem.Constraint> rows() {
        List<Problem.Constraint> rows = new ArrayList<>();
        variables.forEach((x, whole) -> {
            Expr n = whole.symbol();
            rows.add(new Problem.Constraint(x.minus(n), 0, 1));
            rows.add(new Problem.Constraint(Piecewise.atMost(n, x).minus(Piecewise.atMost(n.plus(1), x)), 1, INF));
        });
        return rows;
    }
}
