package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Tuple;
import org.jspecify.annotations.Nullable;

/** One parameter of a method: a keyword if it has a {@code keyword} name. */
public final class ParameterNode extends Node {
    private final @Nullable String keyword;
    private final boolean splat;

    @Child
    private AssignableNode target;

    @Child
    private @Nullable ExpressionNode fallback;

    public ParameterNode(
            AssignableNode target, @Nullable String keyword, boolean splat, @Nullable ExpressionNode fallback) {
        this.target = target;
        this.keyword = keyword;
        this.splat = splat;
        this.fallback = fallback;
    }

    boolean isRequired() {
        return keyword == null && !splat && fallback == null;
    }

    boolean isVariadic() {
        return keyword == null && splat;
    }

    void bind(VirtualFrame frame, int position, Arguments arguments) {
        Object value;
        if (keyword != null) {
            value = splat ? Dict.ofKeywords(arguments.keywords()) : arguments.keyword(keyword);
        } else if (splat) {
            value = Tuple.of(arguments.from(position));
        } else {
            value = position < arguments.size() ? arguments.get(position) : null;
        }
        if (value == null) {
            if (fallback == null) {
                throw new JuliaError("UndefKeywordError", "keyword argument `" + keyword + "` not assigned", "");
            }
            value = fallback.evaluate(frame);
        }
        target.assign(frame, value);
    }
}
