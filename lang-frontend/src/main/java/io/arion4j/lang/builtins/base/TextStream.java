package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.Type;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Somewhere to print: a standard stream, a file, or an {@code IOBuffer}, whose text is kept in {@code buffer}. */
public record TextStream(Consumer<String> sink, StringBuilder buffer) implements JuliaObject {
    public static TextStream writingTo(OutputStream stream) {
        return new TextStream(text -> ArionContext.write(stream, text), new StringBuilder());
    }

    static TextStream inMemory(String initial) {
        StringBuilder buffer = new StringBuilder(initial);
        return new TextStream(text -> Limits.text(buffer.append(text).length()), buffer);
    }

    @Override
    public Type type() {
        return Type.of("IO");
    }

    @Override
    public String show() {
        return "IO()";
    }
}
