package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.run.Termination;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.model.ConstraintRef;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.model.ModelText;
import io.arion4j.lang.model.Outcome;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Values;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JuMP's queries of a solve. */
public final class ResultLibrary {
    private ResultLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "value", "getvalue" -> ResultLibrary::value;
            case "objective_value", "getobjectivevalue", "dual_objective_value" ->
                a -> outcome(a).objectiveValue();
            case "objective_bound", "getobjectivebound" -> a -> outcome(a).objectiveBound();
            case "relative_gap" -> a -> outcome(a).result().progress().relativeGap();
            case "solve_time", "getsolvetime" ->
                a -> outcome(a).result().progress().seconds();
            case "node_count" -> a -> outcome(a).result().progress().nodes();
            case "termination_status" ->
                a -> Statuses.named(
                        ifSolved(a).map(o -> o.result().status().name()).orElse("OPTIMIZE_NOT_CALLED"));
            case "primal_status" ->
                a -> Statuses.named(ifSolved(a).map(Outcome::primalStatus).orElse("NO_SOLUTION"));
            case "dual_status" ->
                a -> Statuses.named(ifSolved(a).map(Outcome::dualStatus).orElse("NO_SOLUTION"));

            case "raw_status" -> a -> ifSolved(a).map(Outcome::rawStatus).orElse("optimize not called");
            case "has_values" -> a -> ifSolved(a).filter(Outcome::hasSolution).isPresent();
            case "has_duals" -> a -> ifSolved(a).filter(ResultLibrary::hasDuals).isPresent();
            case "result_count" -> a -> ifSolved(a).map(Outcome::count).orElse(0L);
            case "is_solved_and_feasible" -> ResultLibrary::isSolved;
            case "assert_is_solved_and_feasible" ->
                Effects.procedure(a -> {
                    if (!isSolved(a)) {
                        throw JuliaError.of(
                                "the model was not solved correctly:\n"
                                        + new ModelText.Summary(
                                                        ModelLibrary.model(a).outcome(), false)
                                                .show(),
                                "");
                    }
                });
            case "solution_summary" -> a -> new ModelText.Summary(ifSolved(a).orElse(null), a.flag("verbose", false));
            case "backend", "unsafe_backend" -> a -> new Backend(ModelLibrary.model(a));
            default -> null;
        };
    }

    /** The number of the result that a query asks for. */
    static long number(Arguments a) {
        return Values.integer(a.keyword("result", 1L));
    }

    private static Outcome outcome(Arguments a) {
        return ModelLibrary.model(a).requireOutcome().select(number(a));
    }

    private static Optional<Outcome> ifSolved(Arguments a) {
        long number = number(a);
        return Optional.ofNullable(ModelLibrary.model(a).outcome()).map(outcome -> outcome.select(number));
    }

    private static boolean hasDuals(Outcome outcome) {
        return outcome.hasSolution() && !outcome.isVector();
    }

    /** No solve ends locally optimal, so it does not matter whether the script would allow that. */
    private static boolean isSolved(Arguments a) {
        a.allow("allow_local");
        boolean needsDuals = a.flag("dual", false);
        boolean allowsAlmost = a.flag("allow_almost", false);
        return ifSolved(a)
                .filter(outcome -> needsDuals ? hasDuals(outcome) : outcome.hasSolution())
                .map(outcome -> outcome.result().status())
                .filter(status ->
                        status == Termination.OPTIMAL || (allowsAlmost && status == Termination.ALMOST_OPTIMAL))
                .isPresent();
    }

    /** {@code value(x)}, or {@code value(f, x)} where f gives each variable's value. */
    private static Object value(Arguments a) {
        long number = number(a);
        Object source = a.get(0);
        return a.size() == 2
                ? value(a.get(1), symbol -> Callable.invoke(source, symbol))
                : value(source, symbol -> solved(symbol, number));
    }

    private static Object value(Object of, Function<Expr, Object> point) {
        if (of instanceof Expr expression) {
            return expression.isVariable() ? point.apply(expression) : Workspace.evaluate(expression, point);
        } else if (of instanceof JumpConstraint constraint) {
            JumpConstraint.Cone cone = constraint.cone();
            return cone != null
                    ? value(NdArray.collected(cone.members()), point)
                    : (Object) (Workspace.evaluate(constraint.stated().body(), point) - constraint.offset());
        } else if (of instanceof ConstraintRef constraint) {
            return value(constraint.function(), point);
        } else if (Values.isArray(of)) {
            return Broadcast.apply((Callable) each -> value(each.get(0), point), of);
        }
        return Values.number(of);
    }

    static Object solved(Expr symbol) {
        return solved(symbol, 1);
    }

    static Object solved(Expr symbol, long number) {
        JumpVariable variable = Workspace.current().variable(symbol);
        return variable.has(Attribute.PARAMETER_VALUE)
                ? variable.get(Attribute.PARAMETER_VALUE)
                : variable.model()
                        .requireOutcome()
                        .select(number)
                        .requireSolution()
                        .values()
                        .getOrDefault(symbol, 0.0);
    }
}
