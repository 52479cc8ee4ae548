package io.arion4j.internal.report;

import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Names why a problem is infeasible, where one variable or one row shows it by itself. */
final class PlainCause {
    private PlainCause() {}

    static Optional<String> of(Problem problem, Wording wording) {
        for (Problem.Variable x : problem.variables()) {
            if (x.lower() > x.upper()) {
                return Optional.of("the bounds of " + x.name() + " cross: " + Numbers.exact(x.lower()) + " > "
                        + Numbers.exact(x.upper()));
            }
            if (x.integer() && Math.ceil(x.lower()) > x.upper()) {
                return Optional.of("no whole number lies within the bounds of " + x.name());
            }
        }
        Enclosure box = Enclosure.over(problem.variables());
        if (box.of(problem.objective()).isEmpty()) {
            return Optional.of(undefined(problem.objective(), "the objective", box));
        }
        for (int i = 0; i < problem.constraints().size(); i++) {
            Problem.Constraint row = problem.constraints().get(i);
            Interval range = box.of(row.body());
            if (range.isEmpty()) {
                return Optional.of(undefined(row.body(), wording.row(i), box));
            }
            if (Math.max(range.lower(), row.lower()) > Math.min(range.upper(), row.upper())) {
                return Optional.of(wording.row(i) + " cannot hold within the bounds of its variables");
            }
        }
        return Optional.empty();
    }

    private static String undefined(Expr root, String where, Enclosure box) {
        Expr node = ExprGraph.inOrder(List.of(root)).stream()
                .filter(each -> box.of(each).isEmpty())
                .findFirst()
                .orElseThrow();
        if (node.operands().isEmpty()) {
            return where + " holds a value that is not a number";
        }
        String operation =
                switch (node.kind()) {
                    case CURVE -> node.curve().name().toLowerCase(Locale.ROOT);
                    case DIVIDE -> "a quotient";
                    default -> "a power or root";
                };
        Interval argument = box.of(
                node.kind() == Expr.Kind.DIVIDE
                        ? node.operands().getLast()
                        : node.operands().getFirst());
        return Numbers.format(
                "%s in %s is undefined: its argument stays within [%.6g, %.6g]",
                operation, where, argument.lower(), argument.upper());
    }
}
