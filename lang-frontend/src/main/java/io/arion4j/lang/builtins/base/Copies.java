package io.arion4j.lang.builtins.base;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.ModelCopy;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** {@code copy} and {@code deepcopy}. In a deep copy, what was one object is one object again. */
final class Copies {
    private final IdentityHashMap<Object, Object> made = new IdentityHashMap<>();

    private Copies() {}

    static Object shallow(Object value) {
        return copy(value, item -> item);
    }

    static Object deep(Object value) {
        return new Copies().once(value);
    }

    private Object once(Object value) {
        Object known = made.get(value);
        if (known != null) {
            return known;
        }
        Object copy = copy(value, this::once);
        if (!Values.isNumber(value)) {
            made.put(value, copy);
        }
        return copy;
    }

    private static Object copy(Object value, UnaryOperator<Object> part) {
        return switch (value) {
            case NdArray array -> {
                NdArray copy = array.copy();
                IntStream.range(0, copy.size())
                        .forEach(i -> copy.set(i, part.apply(array.items().get(i))));
                yield copy;
            }
            case AxisArray keyed -> keyed.withData(Values.array(copy(keyed.data(), part)));
            case Expr expression -> expression.isVariable() ? expression : new MutableExpr(expression);
            case Pair pair -> new Pair(part.apply(pair.first()), part.apply(pair.second()));
            case Tuple tuple -> new Tuple(tuple.items().stream().map(part).toList(), tuple.names());
            case Dict _, JuliaSet _, DataFrame _ ->
                IterationLibrary.like(
                        value, Values.items(value).stream().map(part).toList());
            case Struct struct -> {
                Map<String, Object> fields = new LinkedHashMap<>(struct.fields());
                fields.replaceAll((_, field) -> part.apply(field));
                yield struct.withFields(fields);
            }
            case JumpModel model -> ModelCopy.of(model, _ -> true, true).model();
            default -> value;
        };
    }
}
