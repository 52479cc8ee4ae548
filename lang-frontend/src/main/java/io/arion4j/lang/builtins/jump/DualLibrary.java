package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.formula.Derivative;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.run.Termination;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.model.ConstraintRef;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.ModelCopy;
import io.arion4j.lang.model.Outcome;
import io.arion4j.lang.model.SetConstraint;
import io.arion4j.lang.model.Solving;
import io.arion4j.lang.model.VariableConstraint;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** JuMP's duals, which are the local multipliers at the solution with the integers fixed, and its conflicts. */
public final class DualLibrary {
    private DualLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "dual", "getdual" -> each(DualLibrary::dualOrVector);
            case "shadow_price" -> each(DualLibrary::shadowPrice);
            case "reduced_cost" ->
                a -> {
                    JumpVariable variable = Workspace.current().variable(a.get(0));
                    return sense(variable.model())
                                    * variable.model().requireOutcome().multiplier(variable.symbol())
                            + 0.0;
                };
            case "compute_conflict!" ->
                Effects.procedure(a -> {
                    JumpModel model = ModelLibrary.model(a);
                    if (model.outcome() == null) {
                        Solving.optimize(model);
                    }
                    model.requireOutcome().computeConflict();
                });
            case "#conflict_status" ->
                a -> Statuses.named(conflictStatus(ModelLibrary.model(a).outcome()));
            case "#in_conflict" ->
                a -> Statuses.named(
                        conflict(a.get(0, ConstraintRef.class).model()).contains(a.get(0))
                                ? "IN_CONFLICT"
                                : "NOT_IN_CONFLICT");
            case "copy_conflict" ->
                a -> ModelCopy.of(ModelLibrary.model(a), conflict(ModelLibrary.model(a))::contains, false)
                        .withReferences();
            case "copy_model" ->
                a -> ModelCopy.of(ModelLibrary.model(a), _ -> true, true).withReferences();
            default -> null;
        };
    }

    private static Callable each(BiFunction<ConstraintRef, Outcome, Object> query) {
        return a -> {
            long number = ResultLibrary.number(a);
            return Broadcast.apply(
                    new Builtin("dual", one -> {
                        ConstraintRef constraint = one.get(0, ConstraintRef.class);
                        return query.apply(
                                constraint, constraint.model().requireOutcome().select(number));
                    }),
                    a.get(0));
        };
    }

    private static double sense(JumpModel model) {
        return model.maximizes() ? -1 : 1;
    }

    private static Object dualOrVector(ConstraintRef constraint, Outcome outcome) {
        double multiplier = dual(constraint, outcome);
        JumpConstraint.Cone cone = constraint instanceof JumpConstraint row ? row.cone() : null;
        return cone != null
                ? Cones.dual(
                        cone.kind(),
                        cone.members().stream()
                                .<Object>map(member -> at(member, outcome))
                                .toList(),
                        multiplier)
                : (Object) multiplier;
    }

    private static double at(Expr expression, Outcome outcome) {
        return Workspace.evaluate(expression, symbol -> ResultLibrary.solved(symbol, outcome.number()));
    }

    /** The slope of the Lagrangian f − Σ yᵢgᵢ by a parameter. */
    private static double ofParameter(VariableConstraint parameter, Outcome outcome) {
        JumpModel model = parameter.model();
        if (!model.memberships().isEmpty()) {
            throw JuliaError.unsupported("the dual of a parameter in a model with such sets", "");
        }
        Derivative slope = Derivative.by(parameter.function());
        double total = sense(model) * at(slope.of(model.workspace().expression(model.objectiveFunction())), outcome);
        for (JumpConstraint row : model.constraints()) {
            total -= outcome.multiplier(row) * at(slope.of(row.stated().body()), outcome);
        }
        return total + 0.0;
    }

    private static double dual(ConstraintRef constraint, Outcome outcome) {
        return switch (constraint) {
            case JumpConstraint row -> outcome.multiplier(row);
            case VariableConstraint bound ->
                switch (bound.kind()) {
                    case LOWER_BOUND -> Math.max(0, outcome.multiplier(bound.function()));
                    case UPPER_BOUND -> Math.min(0, outcome.multiplier(bound.function()));
                    case FIXED -> outcome.multiplier(bound.function());
                    case PARAMETER -> ofParameter(bound, outcome);
                    case INTEGER, BINARY -> throw noDual(constraint);
                };
            case SetConstraint _ -> throw noDual(constraint);
        };
    }

    private static JuliaError noDual(ConstraintRef constraint) {
        return JuliaError.argument(Show.brief(constraint) + " has no dual value");
    }

    /** What the objective gains as the constraint is eased by one unit. */
    private static double shadowPrice(ConstraintRef constraint, Outcome outcome) {
        return -sense(constraint.model()) * Math.abs(dual(constraint, outcome)) + 0.0;
    }

    private static String conflictStatus(@Nullable Outcome outcome) {
        if (outcome == null || outcome.conflict() == null) {
            return "COMPUTE_CONFLICT_NOT_CALLED";
        }
        return outcome.result().status() == Termination.INFEASIBLE
                ? "CONFLICT_FOUND"
                : outcome.hasSolution() ? "NO_CONFLICT_EXISTS" : "NO_CONFLICT_FOUND";
    }

    private static Set<ConstraintRef> conflict(JumpModel model) {
        Set<ConstraintRef> conflict = model.requireOutcome().conflict();
        if (conflict == null) {
            throw JuliaError.of("no conflict has been computed", "call compute_conflict!(model) first");
        }
        return conflict;
    }
}
