package io.arion4j.lang.runtime.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that can be iterated, and perhaps indexed. */
public interface Container extends JuliaObject {
    /** The elements, in the order of iteration. */
    List<Object> items();

    /** What indexes each element, where that is not its position. */
    default @Nullable List<Object> keys() {
        return null;
    }

    default Object getIndex(Object[] indices) {
        throw JuliaError.noMethod("getindex", "turn it into an array with collect", this);
    }

    default void setIndex(Object[] indices, Object value) {
        throw JuliaError.noMethod("setindex!", "it cannot be changed; turn it into an array with collect", this);
    }

    /** What {@code end}, or else {@code begin}, means in place {@code axis} of {@code count} indices. */
    default Object edgeIndex(boolean end, int axis, int count) {
        return end && axis == 0 ? (long) items().size() : 1L;
    }
}
