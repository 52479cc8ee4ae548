package io.arion4j.lang.runtime.value;

import java.util.List;

/** A generator that is kept for later. Each use runs {@code comprehension}, a function without parameters. */
public record Generator(Object comprehension) implements Container {
    public NdArray collect() {
        return Values.array(Callable.invoke(comprehension));
    }

    @Override
    public List<Object> items() {
        return collect().items();
    }

    @Override
    public Type type() {
        return Type.of("Base.Generator");
    }

    @Override
    public String show() {
        return "Base.Generator(…)";
    }
}
