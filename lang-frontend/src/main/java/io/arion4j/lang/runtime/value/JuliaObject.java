package io.arion4j.lang.runtime.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that describes itself. The only other values are Long, Double, Boolean, Character, String, and the
 * expressions of the IR, which stand for whatever depends on a decision variable.
 */
public interface JuliaObject {
    Type type();

    /** The text of {@code repr}, also used within collections. */
    String show();

    /** The text of {@code print}. */
    default String print() {
        return show();
    }

    /** The text that the REPL shows. */
    default String display() {
        return show();
    }

    default Map<String, Object> fields() {
        return Map.of();
    }

    default @Nullable Object field(String name) {
        return fields().get(name);
    }

    default void setField(String name, Object value) {
        throw JuliaError.of("the fields of a " + type().name() + " cannot be changed", "");
    }
}
