package io.arion4j.lang.builtins;

import io.arion4j.lang.ArionContext;
import io.arion4j.lang.runtime.JuliaObject;
import io.arion4j.lang.runtime.Limits;
import io.arion4j.lang.runtime.Type;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Somewhere to print: a standard stream, a file, or an {@code IOBuffer}, whose text is kept in {@code buffer}. */
record TextStream(Consumer<String> sink, StringBuilder buffer) implements JuliaObject {
    static TextStream writingTo(OutputStream stream) {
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
