package io.arion4j.lang.model;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Values;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** What a model knows of one variable. Scripts hold only its symbol. */
public final class JumpVariable implements Unknown {
    /** The numbers that a variable may have. One that is absent is not the same as one that is infinite. */
    public enum Attribute {
        LOWER_BOUND,
        UPPER_BOUND,
        FIXED_VALUE,
        PARAMETER_VALUE,
        START
    }

    private final JumpModel model;
    private final Expr symbol;
    private final Map<Attribute, Double> attributes = new EnumMap<>(Attribute.class);
    private final boolean real;
    private boolean binary;
    private boolean integer;

    JumpVariable(JumpModel model, Expr symbol) {
        this.model = model;
        this.symbol = symbol;
        this.real = symbol.owner() instanceof Unknown earlier && earlier.isReal();
    }

    @Override
    public boolean isReal() {
        return real;
    }

    public JumpModel model() {
        return model;
    }

    public Expr symbol() {
        return symbol;
    }

    public boolean has(Attribute attribute) {
        return attributes.containsKey(attribute);
    }

    public double get(Attribute attribute) {
        Double value = attributes.get(attribute);
        if (value == null) {
            throw JuliaError.of("variable " + symbol.name() + " has no " + describe(attribute), "");
        }
        return value;
    }

    /** Sets a number, or removes it if the value is {@code nothing}. */
    public void set(Attribute attribute, Object value) {
        if (attribute != Attribute.START) {
            model.modified();
        }
        if (value == Singleton.NOTHING) {
            attributes.remove(attribute);
            return;
        }
        double number = Values.number(value);
        if (Double.isNaN(number)) {
            throw JuliaError.of(
                    "the " + describe(attribute) + " of " + symbol.name() + " is NaN",
                    "check the data that it was computed from");
        }
        attributes.put(attribute, number);
        if (has(Attribute.FIXED_VALUE) && (has(Attribute.LOWER_BOUND) || has(Attribute.UPPER_BOUND))) {
            attributes.remove(attribute);
            throw JuliaError.of(
                    symbol.name() + " cannot be both fixed and bounded",
                    "call fix(x, value; force = true), or unfix(x) before setting a bound");
        }
    }

    private static String describe(Attribute attribute) {
        return attribute.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public boolean isBinary() {
        return binary;
    }

    public boolean isInteger() {
        return integer;
    }

    public void setBinary(boolean value) {
        model.modified();
        binary = value;
    }

    public void setInteger(boolean value) {
        model.modified();
        integer = value;
    }

    void copyFrom(JumpVariable other) {
        attributes.putAll(other.attributes);
        binary = other.binary;
        integer = other.integer;
    }

    /** What puts its bounds and its kind back as they are now. */
    public Runnable snapshot() {
        Map<Attribute, Double> saved = new EnumMap<>(attributes);
        boolean wasBinary = binary;
        boolean wasInteger = integer;
        return () -> {
            attributes.clear();
            attributes.putAll(saved);
            setBinary(wasBinary);
            setInteger(wasInteger);
        };
    }

    /** Its bounds; a parameter's are its value. */
    @Override
    public Interval range() {
        return has(Attribute.PARAMETER_VALUE)
                ? Interval.of(get(Attribute.PARAMETER_VALUE))
                : new Interval(stated().lower(), stated().upper());
    }

    Problem.Variable stated() {
        double lower = attributes.getOrDefault(
                has(Attribute.FIXED_VALUE) ? Attribute.FIXED_VALUE : Attribute.LOWER_BOUND, Double.NEGATIVE_INFINITY);
        double upper = attributes.getOrDefault(
                has(Attribute.FIXED_VALUE) ? Attribute.FIXED_VALUE : Attribute.UPPER_BOUND, Double.POSITIVE_INFINITY);
        return new Problem.Variable(
                symbol,
                binary ? Math.max(lower, 0) : lower,
                binary ? Math.min(upper, 1) : upper,
                binary || integer,
                attributes.getOrDefault(Attribute.START, Double.NaN));
    }
}
