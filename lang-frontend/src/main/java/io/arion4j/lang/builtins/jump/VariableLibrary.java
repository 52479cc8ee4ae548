package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.ConstraintRef;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JuMP's functions on one variable or constraint. */
public final class VariableLibrary {
    private VariableLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "set_lower_bound", "setlowerbound" -> setter(Attribute.LOWER_BOUND);
            case "set_upper_bound", "setupperbound" -> setter(Attribute.UPPER_BOUND);
            case "set_start_value", "setvalue", "set_dual_start_value" ->
                Effects.procedure(a -> {
                    Object value = a.get(1);
                    if (a.get(0) instanceof ConstraintRef) {
                        ArionContext.get().warn("the start values of constraints have no effect");
                    } else {
                        variable(a).set(Attribute.START, value);
                    }
                });
            case "set_start_values" ->
                Effects.procedure(a -> {
                    Object source = a.keyword(
                            "variable_primal_start", (Callable) each -> ResultLibrary.solved(each.get(0, Expr.class)));
                    List.copyOf(ModelLibrary.model(a).variables())
                            .forEach(x -> x.set(Attribute.START, Callable.invoke(source, x.symbol())));
                });
            case "delete_lower_bound" -> remover(Attribute.LOWER_BOUND);
            case "delete_upper_bound" -> remover(Attribute.UPPER_BOUND);
            case "unfix" -> remover(Attribute.FIXED_VALUE);
            case "lower_bound" -> a -> variable(a).get(Attribute.LOWER_BOUND);
            case "upper_bound" -> a -> variable(a).get(Attribute.UPPER_BOUND);
            case "fix_value" -> a -> variable(a).get(Attribute.FIXED_VALUE);
            case "parameter_value" -> a -> variable(a).get(Attribute.PARAMETER_VALUE);
            case "start_value" ->
                a -> variable(a).has(Attribute.START) ? variable(a).get(Attribute.START) : Singleton.NOTHING;
            case "has_lower_bound" -> a -> variable(a).has(Attribute.LOWER_BOUND);
            case "has_upper_bound" -> a -> variable(a).has(Attribute.UPPER_BOUND);
            case "is_fixed" -> a -> variable(a).has(Attribute.FIXED_VALUE);
            case "is_parameter" -> a -> variable(a).has(Attribute.PARAMETER_VALUE);
            case "is_binary" -> a -> variable(a).isBinary();
            case "is_integer" -> a -> variable(a).isInteger();
            case "set_binary", "unset_binary" ->
                Effects.procedure(a -> variable(a).setBinary(name.startsWith("set")));
            case "set_integer", "unset_integer" ->
                Effects.procedure(a -> variable(a).setInteger(name.startsWith("set")));
            case "fix" -> Effects.procedure(VariableLibrary::fix);
            case "set_parameter_value", "set_value" ->
                Effects.procedure(a -> {
                    if (!variable(a).has(Attribute.PARAMETER_VALUE)) {
                        throw Values.expected("a parameter", a.get(0), "to fix a variable, call fix");
                    }
                    variable(a).set(Attribute.PARAMETER_VALUE, a.number(1));
                });
            case "name" ->
                a -> a.get(0) instanceof ConstraintRef constraint
                        ? constraint.name()
                        : variable(a).symbol().name();
            case "set_name" ->
                Effects.procedure(a -> {
                    if (a.get(0) instanceof JumpConstraint constraint) {
                        constraint.setName(a.text(1));
                    } else {
                        variable(a).symbol().rename(a.text(1));
                    }
                });
            case "owner_model" ->
                a -> a.get(0) instanceof ConstraintRef constraint
                        ? constraint.model()
                        : variable(a).model();
            case "relax_integrality" -> a -> relax(ModelLibrary.model(a), null);
            case "fix_discrete_variables" ->
                a -> relax(
                        a.get(a.size() - 1, JumpModel.class),
                        a.size() == 2 ? a.get(0) : (Callable) each -> ResultLibrary.solved(each.get(0, Expr.class)));
            default -> null;
        };
    }

    private static JumpVariable variable(Arguments a) {
        return Workspace.current().variable(a.get(0));
    }

    private static Callable setter(Attribute attribute) {
        return Effects.procedure(a -> variable(a).set(attribute, a.get(1)));
    }

    private static Callable remover(Attribute attribute) {
        return Effects.procedure(a -> variable(a).set(attribute, Singleton.NOTHING));
    }

    /** Makes the discrete variables continuous, and fixes them if {@code point} gives values. Returns the function that undoes it. */
    private static Builtin relax(JumpModel model, @Nullable Object point) {
        if (model.memberships().stream()
                .anyMatch(each -> each.set().type().name().startsWith("MOI.Semi"))) {
            throw JuliaError.of("a semicontinuous or semi-integer variable cannot be relaxed", "");
        }
        List<JumpVariable> discrete = model.variables().stream()
                .filter(x -> x.isBinary() || x.isInteger())
                .toList();
        List<Runnable> undo = discrete.stream().map(JumpVariable::snapshot).toList();
        List<Double> values = point == null
                ? List.of()
                : discrete.stream()
                        .map(x -> Math.rint(Values.number(Callable.invoke(point, x.symbol()))))
                        .toList();
        for (int i = 0; i < discrete.size(); i++) {
            JumpVariable x = discrete.get(i);
            Interval range = x.range();
            if (point != null) {
                x.set(Attribute.LOWER_BOUND, Singleton.NOTHING);
                x.set(Attribute.UPPER_BOUND, Singleton.NOTHING);
                x.set(Attribute.FIXED_VALUE, values.get(i));
            } else if (x.isBinary() && !x.has(Attribute.FIXED_VALUE)) {
                x.set(Attribute.LOWER_BOUND, range.lower());
                x.set(Attribute.UPPER_BOUND, range.upper());
            }
            x.setBinary(false);
            x.setInteger(false);
        }
        return new Builtin("undo", Effects.procedure(_ -> undo.forEach(Runnable::run)));
    }

    private static void fix(Arguments a) {
        if (a.flag("force", false)) {
            variable(a).set(Attribute.LOWER_BOUND, Singleton.NOTHING);
            variable(a).set(Attribute.UPPER_BOUND, Singleton.NOTHING);
        }
        variable(a).set(Attribute.FIXED_VALUE, a.number(1));
    }
}
