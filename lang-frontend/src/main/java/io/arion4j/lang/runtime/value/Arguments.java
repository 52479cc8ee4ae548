package io.arion4j.lang.runtime.value;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of one call. It notes which ones a built-in function reads, so that none is silently ignored. */
public final class Arguments {
    private final Object[] positional;
    private final Map<String, Object> unreadKeywords;
    private int read;
    private String function = "";
    private Type constructed = Type.ANY;

    public Arguments(Object[] positional, Map<String, Object> keywords) {
        this.positional = positional;
        this.unreadKeywords = keywords.isEmpty() ? Map.of() : new LinkedHashMap<>(keywords);
    }

    public int size() {
        return positional.length;
    }

    public Object get(int index) {
        if (index >= positional.length || index < 0) {
            throw mismatch("an argument is missing");
        }
        read = Math.max(read, index + 1);
        return positional[index];
    }

    public Object getOr(int index, Object fallback) {
        return index < positional.length ? get(index) : fallback;
    }

    public <T> T get(int index, Class<T> type) {
        Object value = get(index);
        if (!type.isInstance(value)) {
            throw mismatch("check argument " + (index + 1));
        }
        return type.cast(value);
    }

    public double number(int index) {
        return Values.number(get(index));
    }

    public long integer(int index) {
        return Values.integer(get(index));
    }

    /** A string, or the name of a symbol. */
    public String text(int index) {
        return get(index) instanceof Symbol || get(index) instanceof Character
                ? Show.print(get(index))
                : get(index, String.class);
    }

    public List<Object> items(int index) {
        return Values.items(get(index));
    }

    public NdArray array(int index) {
        return Values.array(get(index));
    }

    /** The positional arguments from {@code index} on. */
    public List<Object> from(int index) {
        read = positional.length;
        return Arrays.asList(positional).subList(Math.min(index, positional.length), positional.length);
    }

    public @Nullable Object keyword(String name) {
        return unreadKeywords.isEmpty() ? null : unreadKeywords.remove(name);
    }

    public Object keyword(String name, Object fallback) {
        Object value = keyword(name);
        return value == null ? fallback : value;
    }

    /** Takes keywords whose every value asks for what happens anyway. */
    public void allow(String... names) {
        for (String name : names) {
            keyword(name);
        }
    }

    public boolean flag(String name, boolean fallback) {
        return Values.truth(keyword(name, fallback));
    }

    /** The keywords that have not been read yet. */
    public Map<String, Object> keywords() {
        if (unreadKeywords.isEmpty()) {
            return Map.of();
        }
        Map<String, Object> rest = new LinkedHashMap<>(unreadKeywords);
        unreadKeywords.clear();
        return rest;
    }

    /** The type that was called, with its parameters, if the call is a constructor's. */
    public Type constructed() {
        return constructed;
    }

    public JuliaError mismatch(String fix) {
        return JuliaError.noMethod(function, fix, positional);
    }

    void setConstructed(Type type) {
        constructed = type;
    }

    public Object passTo(String name, Callable body) {
        function = name;
        Object result = body.call(this);
        if (read < positional.length) {
            throw mismatch("this form of " + name + " is not supported; it takes fewer arguments");
        }
        requireKeywordsRead(name);
        return result;
    }

    public void requireKeywordsRead(String name) {
        if (!unreadKeywords.isEmpty()) {
            throw new JuliaError(
                    "MethodError",
                    name + " does not support the keyword `"
                            + unreadKeywords.keySet().iterator().next() + "`",
                    "check its spelling, or remove it");
        }
    }
}
