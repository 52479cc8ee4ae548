package io.arion4j.lang.interop;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Functions;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A symbolic value, on which another language computes by calling methods: {@code x.times(2).plus(y.sin())}. Every
 * mathematical function is one, with the receiver as its first argument.
 */
final class ExportedExpression extends ExportedValue {
    private static final Map<String, String> OPERATORS =
            Map.of("plus", "+", "minus", "-", "times", "*", "over", "/", "pow", "^", "negate", "-", "value", "value");

    ExportedExpression(Expr expression) {
        super(expression);
    }

    @Override
    Collection<String> memberNames() {
        Set<String> names = new TreeSet<>(Functions.names());
        names.addAll(OPERATORS.keySet());
        return names;
    }

    @Override
    @Nullable
    Object member(String name) {
        Object function = OPERATORS.containsKey(name) || Functions.names().contains(name)
                ? ArionContext.get().globals().builtin(OPERATORS.getOrDefault(name, name))
                : null;
        return function == null
                ? null
                : new Builtin(
                        name,
                        a -> Callable.invoke(
                                function,
                                Stream.concat(Stream.of(value), a.from(0).stream())
                                        .toArray()));
    }
}
