package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Concatenation;
import io.arion4j.lang.runtime.value.Generator;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import io.arion4j.lang.text.Printf;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The hidden functions that syntax is translated to. No script can spell their names. */
public final class SyntaxLibrary {
    private SyntaxLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "#vector" -> a -> NdArray.vector(a.from(0));
            case "#vcat", "vcat" ->
                a -> a.size() > 0 && a.get(0) instanceof DataFrame
                        ? DataFrame.ofRows(a.from(0).stream()
                                .flatMap(part -> Values.items(part).stream())
                                .toList())
                        : Concatenation.vertical(a.from(0));
            case "#hcat", "hcat" ->
                a -> a.size() > 0 && a.get(0) instanceof DataFrame
                        ? DataFrame.sideBySide(a.from(0))
                        : Concatenation.horizontal(a.from(0));
            case "#tuple", "tuple" -> SyntaxLibrary::tuple;
            case "#string", "string" ->
                a -> a.keyword("pad") instanceof Long width
                        ? (a.integer(0) < 0 ? "-" : "")
                                + Printf.format("%0" + Math.max(1, width) + "d", List.of(Math.abs(a.integer(0))))
                        : Show.concatenate(a.from(0));
            case "#+", "#-", "#*", "#^" -> {
                Operator operator = Objects.requireNonNull(Operator.named(name.substring(1)));
                yield a -> widening(operator, a.get(0), a.get(1));
            }
            case "#range" ->
                a -> a.get(0) instanceof Character first && a.get(1) instanceof Character last
                        ? NdArray.collected(IntStream.rangeClosed(first, last)
                                .mapToObj(c -> (char) c)
                                .toList())
                        : Range.of(a.get(0), a.size() == 3 ? a.get(1) : 1L, a.get(a.size() - 1));
            case "#typed" -> SyntaxLibrary::typed;
            case "#curly" -> SyntaxLibrary::parameterized;
            case "#assert" -> SyntaxLibrary::assertType;
            case "#generator" -> a -> new Generator(a.get(0));
            case "#fill" -> a -> fill(a.get(0), a.get(1));

            case "#named" -> a -> new AxisArray.Named(a.text(0), a.get(1));
            case "#length" -> a -> ArrayLibrary.length(a.get(0));
            case "#type_variable" -> SyntaxLibrary::typeVariable;

            case "'", "adjoint", "transpose" -> a -> Matrices.transpose(a.get(0));
            case "!" ->
                a -> a.get(0) instanceof Callable test
                        ? new Builtin("!", b -> Conditions.not(test.call(b)))
                        : Conditions.not(a.get(0));
            case ">:" -> a -> a.get(1, Type.class).isSubtypeOf(a.get(0, Type.class));
            case "<:" ->
                a -> a.size() == 1 ? a.get(0) : (Object) a.get(0, Type.class).isSubtypeOf(a.get(1, Type.class));
            case "|>" -> a -> Callable.invoke(a.get(1), a.get(0));
            case "∘" -> a -> compose(a.get(0), a.get(1));
            default -> null;
        };
    }

    /** Arithmetic in an {@code @NL} macro is on floats. Small whole results stay integers, so that they can index. */
    private static Object widening(Operator operator, Object a, Object b) {
        if (!Values.isInteger(a) || !Values.isInteger(b)) {
            return operator.apply(a, b);
        }
        double result = Values.number(operator.apply(Values.number(a), Values.number(b)));
        return result % 1 == 0 && Math.abs(result) < 0x1p53 ? (Object) (long) result : (Object) result;
    }

    private static Object parameterized(Arguments a) {
        if (a.get(0) instanceof Type type) {
            if (type.name().equals("Tuple")
                    && a.from(1).stream()
                            .anyMatch(part ->
                                    part instanceof Type each && each.name().equals("Vararg"))) {
                return type;
            }
            return type.name().equals("NTuple")
                    ? Type.of(
                            "Tuple",
                            a.get(1) instanceof Long count
                                    ? Collections.nCopies(
                                                    Limits.elements((double) count),
                                                    a.from(1).getLast())
                                            .toArray()
                                    : a.from(a.size()).toArray())
                    : type.with(a.from(1));
        }
        if (a.get(0) instanceof Builtin constructor) {
            a.from(1);
            return constructor;
        }
        throw Values.expected("a type before the braces", a.get(0), "call a function with ( ), and index with [ ]");
    }

    private static Tuple tuple(Arguments a) {
        Map<String, Object> fields = a.keywords();
        if (!fields.isEmpty() && a.size() > 0) {
            throw JuliaError.argument("a tuple's elements must be all named or all unnamed");
        }
        return fields.isEmpty() ? Tuple.of(a.from(0)) : Tuple.named(fields);
    }

    private static Object typed(Arguments a) {
        if (!(a.get(0) instanceof Type elementType)) {
            throw JuliaError.of(
                    "the indices in [ ] must be separated by commas",
                    "a space separates elements: write x[i - 1] or x[i-1], not x[i -1]");
        }
        return new NdArray(elementType, a.items(1), a.array(1).shape());
    }

    private static Object assertType(Arguments a) {
        if (a.get(1, Type.class).specificity(a.get(0)) < 0) {
            throw Values.expected(Show.repr(a.get(1)), a.get(0), "");
        }
        return a.get(0);
    }

    /** {@code target .= source}. */
    static Object fill(Object target, Object source) {
        if (!(target instanceof NdArray || target instanceof AxisArray)) {
            throw JuliaError.noMethod("copyto!", "only an array can be filled with .=", target);
        }
        NdArray array = Values.array(target);
        NdArray values =
                Values.array(Broadcast.apply(new Builtin("=", a -> a.from(0).getLast()), array, source));
        if (values.size() != array.size()) {
            throw JuliaError.dimensions("cannot fill " + array.size() + " places with " + values.size() + " values");
        }
        for (int i = 0; i < array.size(); i++) {
            array.set(i, values.items().get(i));
        }
        return target;
    }

    /** The value of T: from an argument, or a variadic's first; its type, or that type's parameter in a place from 1. */
    private static Object typeVariable(Arguments a) {
        List<Object> arguments = Values.truth(a.get(1)) ? a.items(0) : List.of(a.get(0));
        Type type = Type.common(arguments, true);
        int place = (int) a.integer(2);
        Object value = place == 0
                ? type
                : place <= type.parameters().size() ? type.parameters().get(place - 1) : Type.ANY;
        return value instanceof Type found ? CoreLibrary.constructible(found) : value;
    }

    private static Builtin compose(Object outer, Object inner) {
        return new Builtin(
                Show.repr(outer) + " ∘ " + Show.repr(inner), a -> Callable.invoke(outer, Callable.call(inner, a)));
    }
}
