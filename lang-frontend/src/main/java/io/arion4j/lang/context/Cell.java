package io.arion4j.lang.context;

import io.arion4j.lang.runtime.value.Type;
import org.jspecify.annotations.Nullable;

/** Holds a variable's value, and is shared by the closures that capture the variable. */
public final class Cell {
    private @Nullable Object value;
    private @Nullable Type declared;

    /** From now on, what is assigned is converted to the type. */
    public void declare(Type type) {
        declared = type;
    }

    /** The value, or null before the first assignment. */
    public @Nullable Object get() {
        return value;
    }

    public void set(@Nullable Object newValue) {
        value = declared == null || newValue == null ? newValue : declared.convert(newValue);
    }
}
