package io.arion4j.lang.builtins.jump;

import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** JuMP's functions on one variable or constraint. */
public final class VariableLibrary {
    private VariableLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "set_lower_bound", "setlowerbound" -> setter(Attribute.LOWER_BOUND);
            case "set_upper_bound", "setupperbound" -> setter(Attribute.UPPER_BOUND);
            case "set_start_value", "setvalue" -> setter(Attribute.START);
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
                a -> a.get(0) instanceof JumpConstraint constraint
                        ? constraint.name()
                        : variable(a).symbol().name();
            case "owner_model" ->
                a -> a.get(0) instanceof JumpConstraint constraint
                        ? constraint.model()
                        : variable(a).model();
            case "normalized_rhs" -> a -> a.get(0, JumpConstraint.class).rightHandSide();
            case "set_normalized_rhs" ->
                Effects.procedure(a -> a.get(0, JumpConstraint.class).setRightHandSide(a.number(1)));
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

    private static void fix(Arguments a) {
        if (a.flag("force", false)) {
            variable(a).set(Attribute.LOWER_BOUND, Singleton.NOTHING);
            variable(a).set(Attribute.UPPER_BOUND, Singleton.NOTHING);
        }
        variable(a).set(Attribute.FIXED_VALUE, a.number(1));
    }
}
