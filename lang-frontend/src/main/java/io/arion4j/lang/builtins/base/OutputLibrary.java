package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Inert;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.text.Printf;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Printing. Each function takes a stream as an optional first argument. */
public final class OutputLibrary {
    private OutputLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "println" -> printing(values -> Show.concatenate(values) + "\n");
            case "print" -> printing(Show::concatenate);
            case "printstyled" ->
                a -> {
                    a.allow("color", "bold", "italic", "underline");
                    return printing(Show::concatenate).call(a);
                };
            case "show" -> printing(values -> values.size() == 2 ? Show.display(values.getLast()) : Show.list(values));
            case "display" ->
                printing(values -> values.stream()
                        .filter(value -> !(value instanceof Inert))
                        .map(value -> Show.display(value) + "\n")
                        .collect(Collectors.joining()));
            case "showerror" ->
                printing(values -> Show.concatenate(
                        values.stream().map(OutputLibrary::errorText).toList()));
            case "@printf" -> printing(OutputLibrary::format);
            case "@sprintf" -> a -> format(a.from(0));
            case "@show" ->
                a -> {
                    ArionContext.write(ArionContext.get().out(), a.text(0) + " = " + Show.repr(a.get(1)) + "\n");
                    return a.get(1);
                };
            case "@log" -> Effects.procedure(OutputLibrary::log);
            case "repr" -> a -> Show.repr(a.get(0));
            case "sprint" ->
                a -> {
                    TextStream stream = TextStream.inMemory("");
                    Callable.invoke(
                            a.get(0),
                            Stream.concat(Stream.of(stream), a.from(1).stream()).toArray());
                    return stream.buffer().toString();
                };
            case "IOBuffer" -> a -> TextStream.inMemory(Show.print(a.getOr(0, "")));
            case "take!" ->
                a -> {
                    StringBuilder buffer = a.get(0, TextStream.class).buffer();
                    String text = buffer.toString();
                    buffer.setLength(0);
                    return text;
                };
            // Every print is written through at once.
            case "flush", "close" -> Effects.procedure(a -> a.get(0, TextStream.class));
            default -> null;
        };
    }

    private static Callable printing(Function<List<Object>, String> text) {
        return Effects.procedure(a -> {
            if (a.getOr(0, "") instanceof TextStream stream) {
                stream.sink().accept(text.apply(a.from(1)));
            } else {
                ArionContext.write(ArionContext.get().out(), text.apply(a.from(0)));
            }
        });
    }

    private static String format(List<Object> values) {
        if (values.isEmpty() || !(values.getFirst() instanceof String format)) {
            throw JuliaError.argument("a format string must come first");
        }
        return Printf.format(format, values.subList(1, values.size()));
    }

    private static String errorText(Object error) {
        return error instanceof Struct struct && struct.field("msg") instanceof String message
                ? String.valueOf(new JuliaError(struct.type().name(), message, "").getMessage())
                : Show.repr(error);
    }

    /** The macro's name, the message, and then a label before each further value. */
    private static void log(Arguments a) {
        String level = a.text(0).equals("@info") ? "Info" : a.text(0).equals("@warn") ? "Warning" : "Error";
        if (TestLibrary.captures(a.text(0).substring(1), Show.print(a.get(1)))) {
            a.from(2);
            return;
        }
        StringBuilder text =
                new StringBuilder((a.size() == 2 ? "[ " : "┌ ") + level + ": " + Show.print(a.get(1)) + "\n");
        for (int i = 2; i < a.size(); i += 2) {
            text.append(i + 2 < a.size() ? "│   " : "└   ")
                    .append(a.text(i))
                    .append(" = ")
                    .append(Show.repr(a.get(i + 1)))
                    .append('\n');
        }
        ArionContext.write(ArionContext.get().err(), text.toString());
    }
}
