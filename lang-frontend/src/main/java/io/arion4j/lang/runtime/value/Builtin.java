package io.arion4j.lang.runtime.value;

/** A function of the libraries. */
public record Builtin(String name, Callable body) implements JuliaObject, Callable {
    @Override
    public Object call(Arguments arguments) {
        return arguments.passTo(name, body);
    }

    @Override
    public Type type() {
        return Type.of("Function");
    }

    @Override
    public String show() {
        return name;
    }
}
