package io.arion4j.lang.runtime.function;

import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A function that the script defined. A call takes the most specific method that fits. */
public final class UserFunction implements JuliaObject, Callable {
    private final String name;
    private final List<Method> methods = new ArrayList<>();

    public UserFunction(String name) {
        this.name = name;
    }

    /** Adds a method, which takes the place of any earlier one that fits as well. */
    public void add(Method method) {
        for (int i = methods.size() - 1; i >= 0; i--) {
            Method old = methods.get(i);
            if (old.types().equals(method.types())
                    && old.required() >= method.required()
                    && old.variadic() == method.variadic()
                    && old.strictness().equals(method.strictness())) {
                methods.remove(i);
            }
        }
        methods.add(method);
    }

    boolean isEmpty() {
        return methods.isEmpty();
    }

    @Nullable
    Method select(List<Object> arguments) {
        Method best = null;
        for (Method method : methods) {
            if (method.accepts(arguments) && (best == null || method.fit(arguments) >= best.fit(arguments))) {
                best = method;
            }
        }
        return best;
    }

    @Override
    public Object call(Arguments arguments) {
        List<Object> positional = arguments.from(0);
        Method best = select(positional);
        if (best == null) {
            throw JuliaError.noMethod(
                    name,
                    "it is defined for "
                            + methods.stream()
                                    .map(m -> "(" + Show.list(m.types()) + (m.variadic() ? "...)" : ")"))
                                    .collect(Collectors.joining(" and ")),
                    positional.toArray());
        }
        return best.target().call(best.captured(), arguments);
    }

    @Override
    public Type type() {
        return Type.of("Function");
    }

    @Override
    public String show() {
        return name;
    }

    @Override
    public String display() {
        return name + " (generic function with " + methods.size() + (methods.size() == 1 ? " method)" : " methods)");
    }
}
