package io.arion4j.lang.model;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.runtime.symbolic.ExpressionText;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import java.util.Arrays;
import java.util.List;

/** A variable's bound, fixed value or kind, as a constraint. */
public record VariableConstraint(JumpVariable variable, Kind kind) implements ConstraintRef {
    /** In the order in which JuMP lists them. */
    public enum Kind {
        FIXED,
        LOWER_BOUND,
        UPPER_BOUND,
        INTEGER,
        BINARY,
        PARAMETER
    }

    /** Those that a variable has. */
    public static List<VariableConstraint> of(JumpVariable variable) {
        return Arrays.stream(Kind.values())
                .map(kind -> new VariableConstraint(variable, kind))
                .filter(VariableConstraint::exists)
                .toList();
    }

    public boolean exists() {
        return switch (kind) {
            case INTEGER -> variable.isInteger() && !variable.isBinary();
            case BINARY -> variable.isBinary();
            default -> variable.has(attribute()) && Double.isFinite(value());
        };
    }

    void remove() {
        switch (kind) {
            case INTEGER -> variable.setInteger(false);
            case BINARY -> variable.setBinary(false);
            default -> variable.set(attribute(), Singleton.NOTHING);
        }
    }

    private Attribute attribute() {
        return switch (kind) {
            case LOWER_BOUND -> Attribute.LOWER_BOUND;
            case UPPER_BOUND -> Attribute.UPPER_BOUND;
            case PARAMETER -> Attribute.PARAMETER_VALUE;
            default -> Attribute.FIXED_VALUE;
        };
    }

    private double value() {
        return variable.get(attribute());
    }

    @Override
    public JumpModel model() {
        return variable.model();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public Expr function() {
        return variable.symbol();
    }

    @Override
    public Struct set() {
        return switch (kind) {
            case FIXED -> ScalarSets.between(value(), value());
            case LOWER_BOUND -> ScalarSets.between(value(), Double.POSITIVE_INFINITY);
            case UPPER_BOUND -> ScalarSets.between(Double.NEGATIVE_INFINITY, value());
            case INTEGER -> Struct.of("MOI.Integer");
            case BINARY -> Struct.of("MOI.ZeroOne");
            case PARAMETER -> Struct.of("MOI.Parameter", "value", value());
        };
    }

    @Override
    public String show() {
        return variable.symbol().name()
                + switch (kind) {
                    case FIXED -> " = " + ExpressionText.number(value());
                    case LOWER_BOUND -> " ≥ " + ExpressionText.number(value());
                    case UPPER_BOUND -> " ≤ " + ExpressionText.number(value());
                    case INTEGER -> " integer";
                    case BINARY -> " binary";
                    case PARAMETER -> " ∈ MathOptInterface.Parameter{Float64}(" + Show.repr(value()) + ")";
                };
    }
}
