package io.arion4j.lang.model;

import io.arion4j.internal.option.Options;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Type;
import org.jspecify.annotations.Nullable;

/** ARION's {@code GroupMethod} or {@code KelleyMethod}: its settings, and the Problem it was built for, if any. */
public record Extension(
        String name, Options options, @Nullable SymbolicProblem problem) implements JuliaObject {
    @Override
    public Type type() {
        return Type.of(name);
    }

    @Override
    public String show() {
        return name + "(" + (problem == null ? "" : problem.show()) + ")";
    }
}
