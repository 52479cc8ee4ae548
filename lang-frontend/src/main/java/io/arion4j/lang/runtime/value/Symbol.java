package io.arion4j.lang.runtime.value;

/** A name as a value, such as {@code :Sobol}. */
public record Symbol(String name) implements JuliaObject {
    @Override
    public Type type() {
        return Type.of("Symbol");
    }

    @Override
    public String show() {
        return name.matches("[\\p{L}_][\\p{L}\\p{N}_!]*") ? ":" + name : "Symbol(" + Show.repr(name) + ")";
    }

    @Override
    public String print() {
        return name;
    }
}
