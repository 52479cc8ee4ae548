package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The arguments of a call or of an index, with their splats and keywords. */
public final class ArgumentsNode extends Node {
    /** How one argument is passed. A keyword's {@code name} is empty if it is splatted, or a pair. */
    public record Passing(boolean keyword, boolean splat, String name) {
        public static final Passing PLAIN = new Passing(false, false, "");
    }

    private final Passing[] passing;
    private final boolean plain;

    @Children
    private final ExpressionNode[] values;

    public ArgumentsNode(List<ExpressionNode> values, List<Passing> passing) {
        this.values = values.toArray(new ExpressionNode[0]);
        this.passing = passing.toArray(new Passing[0]);
        boolean allPlain = true;
        for (Passing how : passing) {
            allPlain &= !how.keyword() && !how.splat();
        }
        this.plain = allPlain;
    }

    Object[] positional(VirtualFrame frame) {
        if (!plain) {
            return evaluate(frame).from(0).toArray();
        }
        Object[] results = new Object[values.length];
        for (int i = 0; i < results.length; i++) {
            results[i] = values[i].evaluate(frame);
        }
        return results;
    }

    Arguments evaluate(VirtualFrame frame) {
        if (plain) {
            return new Arguments(positional(frame), Map.of());
        }
        List<Object> positional = new ArrayList<>();
        Map<String, Object> keywords = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i].evaluate(frame);
            Passing how = passing[i];
            if (!how.keyword()) {
                positional.addAll(how.splat() ? Values.items(value) : List.of(value));
            } else if (!how.name().isEmpty()) {
                keywords.put(how.name(), value);
            } else if (how.splat()
                    && value instanceof Tuple named
                    && !named.names().isEmpty()) {
                keywords.putAll(named.fields());
            } else {
                for (Object item : how.splat() ? Values.items(value) : List.of(value)) {
                    if (!(item instanceof Pair(Symbol name, Object given))) {
                        throw Values.expected("a keyword, as name = value or :name => value", item, "");
                    }
                    keywords.put(name.name(), given);
                }
            }
        }
        return new Arguments(positional.toArray(), keywords);
    }
}
