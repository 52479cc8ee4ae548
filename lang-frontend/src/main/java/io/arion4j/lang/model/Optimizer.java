package io.arion4j.lang.model;

import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.EagoOptions;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * An optimizer with its settings. Whichever one a script names, Arion4j does the solving.
 *
 * @param solver the package that it was asked of
 * @param extension ARION's method, if one was passed in {@code SubSolvers}
 * @param results what asks for several results
 */
public record Optimizer(
        String solver, Options options, @Nullable Extension extension, ResultSettings results) implements JuliaObject {
    public static final Optimizer DEFAULT = new Optimizer("EAGO", Options.DEFAULTS, null);

    public Optimizer(String solver, Options options, @Nullable Extension extension) {
        this(solver, options, extension, ResultSettings.NONE);
    }

    public Optimizer withResults(String name, Object value) {
        return new Optimizer(solver, options, extension, results.with(name, value));
    }

    /** Whether the script asked for a solver that this one is not a port of. */
    public boolean isForeign() {
        return !solver.equals("EAGO") && !solver.equals("ARION") && !solver.equals("Arion4j");
    }

    public Optimizer with(String name, Object value) {
        if (ResultSettings.isOfPool(name)) {
            return withResults(name, value);
        }
        ArionContext context = ArionContext.get();
        if (isForeign()
                && Catalog.option(name)
                        .filter(option -> accepts(option, plain(value)))
                        .isEmpty()) {
            context.warn(name + " is an option of " + solver + ", which is not used; it has no effect");
            return this;
        }
        return new Optimizer(solver, EagoOptions.set(options, name, plain(value), context::warn), extension, results);
    }

    /** Another solver's option may share a name with one of these, and take other values. */
    private static boolean accepts(Option<?> option, Object value) {
        try {
            option.convert(value);
            return true;
        } catch (OptionException e) {
            return false;
        }
    }

    /** A Julia value as the options take it. */
    public static Object plain(Object value) {
        if (Values.isArray(value)) {
            return Values.items(value);
        }
        return value instanceof Rational fraction
                ? fraction.doubleValue()
                : Values.isNumber(value) ? value : Show.print(value);
    }

    @Override
    public Type type() {
        return Type.of(solver + ".Optimizer");
    }

    @Override
    public String show() {
        return solver + ".Optimizer()";
    }
}
