package io.arion4j.internal.option;

import org.jspecify.annotations.Nullable;

/**
 * One line of an ordered list of presolve steps, contractors, separators, heuristics or the like.
 *
 * @param name its name in the statistics
 * @param control what turns it off; null if the solver cannot do without it
 * @param part the technique itself, or its constructor if it keeps state
 */
public record Technique<P>(String name, @Nullable Switch control, P part) {
    /** A technique that {@code name=false} turns off. */
    public static <P> Technique<P> of(String name, P part) {
        return new Technique<>(name, Switch.named(name), part);
    }

    public static <P> Technique<P> always(String name, P part) {
        return new Technique<>(name, null, part);
    }

    public boolean isOn(Options options) {
        return control == null || options.uses(control);
    }
}
