package io.arion4j.lang.runtime.function;

import org.jspecify.annotations.Nullable;

/** Holds a variable's value, and is shared by the closures that capture the variable. */
public final class Cell {
    private @Nullable Object value;

    /** The value, or null before the first assignment. */
    public @Nullable Object get() {
        return value;
    }

    public void set(@Nullable Object newValue) {
        value = newValue;
    }
}
