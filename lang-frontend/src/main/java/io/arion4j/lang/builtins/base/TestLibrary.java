package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Test. A test that fails ends the script. */
public final class TestLibrary {
    /** The level and the text of each message that was logged, while a test listens. */
    private @Nullable List<Object> logged;

    private TestLibrary() {}

    private static TestLibrary current() {
        return ArionContext.get().part(TestLibrary.class, TestLibrary::new);
    }

    /** Hands a message to the test that listens, and tells whether there is one. */
    static boolean captures(String level, String message) {
        List<Object> messages = current().logged;
        return messages != null && messages.add(Tuple.of(List.of(new Symbol(level), message)));
    }

    private static Object listen(Arguments a, Predicate<List<Object>> expected) {
        TestLibrary tests = current();
        List<Object> outer = tests.logged;
        List<Object> messages = new ArrayList<>();
        tests.logged = messages;
        try {
            Object value = Callable.invoke(a.get(2));
            require(expected.test(messages), a, " logs [" + Show.list(messages) + "]");
            return value;
        } finally {
            tests.logged = outer;
        }
    }

    /** Whether a level, or a level and a text, describe a message. */
    private static boolean describes(Object pattern, Object message) {
        List<Object> parts = Values.items(pattern);
        return parts.size() <= 2
                && Values.items(message).subList(0, parts.size()).equals(parts);
    }

    /** Each takes the text of the test first. */
    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "@test" -> Effects.procedure(a -> require(Values.truth(a.get(1)), a, ""));
            case "@test_broken" ->
                Effects.procedure(a -> require(failure(a.get(1)) != null, a, " passes, but is marked as broken"));
            case "@test_throws" ->
                Effects.procedure(a -> {
                    JuliaError error = failure(a.get(2));
                    require(
                            error != null && matches(error, a.get(1)),
                            a,
                            " throws " + (error == null ? "nothing" : error.getMessage()) + ", not "
                                    + Show.repr(a.get(1)));
                });
            case "@test_nowarn" -> a -> listen(a, List::isEmpty);
            case "@test_warn" ->
                a -> listen(
                        a,
                        messages -> a.items(1).stream()
                                .allMatch(text -> Show.concatenate(messages).contains(Show.print(text))));
            case "@test_logs" ->
                a -> listen(
                        a,
                        messages -> messages.size() == a.items(1).size()
                                && IntStream.range(0, messages.size())
                                        .allMatch(i -> describes(a.items(1).get(i), messages.get(i))));
            default -> null;
        };
    }

    private static void require(boolean holds, Arguments a, String complaint) {
        if (!holds) {
            throw JuliaError.of("test failed: " + a.text(0) + complaint, "");
        }
    }

    private static @Nullable JuliaError failure(Object code) {
        try {
            Callable.invoke(code);
            return null;
        } catch (LocatedError e) {
            if (e.catchable() == null) {
                throw e;
            }
            return e.catchable();
        }
    }

    private static boolean matches(JuliaError error, Object expected) {
        return switch (expected) {
            case Type type ->
                type.name().equals("Exception") || Type.ofValue(error.toValue()).isSubtypeOf(type);
            case String text -> String.valueOf(error.getMessage()).contains(text);
            default -> Comparison.equal(error.toValue(), expected);
        };
    }
}
