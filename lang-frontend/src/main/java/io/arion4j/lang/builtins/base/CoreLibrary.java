package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.arithmetic.Typing;
import io.arion4j.lang.runtime.value.ArrayText;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import io.arion4j.lang.text.Printf;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types, errors and the clock. */
public final class CoreLibrary {
    private CoreLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "typeof" ->
                a -> constructible(a.get(0) instanceof NdArray array ? ArrayText.typeOf(array) : Show.typeOf(a.get(0)));
            case "isa" -> a -> Typing.of(a.get(0)).isSubtypeOf(a.get(1, Type.class));
            case "convert" -> a -> a.get(0, Type.class).convert(a.get(1));
            case "promote_type" -> a -> constructible(a.get(0, Type.class).join(a.get(1, Type.class), true));
            case "identity" -> a -> a.get(0);
            case "isnothing" -> a -> a.get(0) == Singleton.NOTHING;
            case "ismissing" -> a -> a.get(0) == Singleton.MISSING;
            case "something", "coalesce" ->
                a -> {
                    Singleton absent = name.equals("something") ? Singleton.NOTHING : Singleton.MISSING;
                    return a.from(0).stream()
                            .filter(value -> value != absent)
                            .findFirst()
                            .orElse(absent);
                };
            case "isequal" ->
                a -> {
                    Object key = Equality.key(a.get(0));
                    return a.size() == 1
                            ? new Builtin(name, b -> key.equals(Equality.key(b.get(0))))
                            : (Object) key.equals(Equality.key(a.get(1)));
                };
            case "cmp" -> a -> (long) Integer.signum(Comparison.order(a.get(0), a.get(1)));
            case "promote" -> a -> Tuple.of(NdArray.vector(a.from(0)).items());
            case "oftype" -> a -> Type.ofValue(a.get(0)).convert(a.get(1));
            case "splat" ->
                a -> {
                    Object f = a.get(0);
                    return new Builtin(name, b -> Callable.invoke(f, b.items(0).toArray()));
                };
            case "Fix1", "Fix2" ->
                a -> {
                    Object f = a.get(0);
                    Object fixed = a.get(1);
                    return new Builtin(
                            name,
                            b -> name.equals("Fix1")
                                    ? Callable.invoke(f, fixed, b.get(0))
                                    : Callable.invoke(f, b.get(0), fixed));
                };
            case "Returns" ->
                a -> {
                    Object value = a.get(0);
                    return new Builtin(name, b -> {
                        b.from(0);
                        return value;
                    });
                };
            // A script itself runs on one thread.
            case "nthreads", "threadid" -> _ -> 1L;
            case "isless" -> a -> Comparison.order(a.get(0), a.get(1)) < 0;
            case "getfield", "getproperty" -> a -> Fields.get(a.get(0), a.text(1));
            case "hasproperty" -> a -> a.get(0, JuliaObject.class).fields().containsKey(a.text(1));
            case "propertynames" ->
                a -> Tuple.of(a.get(0, JuliaObject.class).fields().keySet().stream()
                        .map(Symbol::new)
                        .toList());
            case "ErrorException", "ArgumentError", "DomainError", "DimensionMismatch", "AssertionError", "KeyError" ->
                a -> Struct.of(
                        name,
                        "msg",
                        Show.print(a.from(0).isEmpty() ? "" : a.from(0).getLast()));
            case "error" ->
                a -> {
                    throw JuliaError.of(Show.concatenate(a.from(0)), "");
                };
            case "throw", "rethrow" ->
                a -> {
                    throw JuliaError.throwing(a.get(0));
                };
            case "@assert" ->
                a -> {
                    throw new JuliaError("AssertionError", Show.print(a.get(0)), "");
                };
            case "time" -> _ -> System.currentTimeMillis() / 1e3;
            case "time_ns", "#clock" -> _ -> System.nanoTime();
            case "@elapsed" -> a -> secondsSince(a.from(0).getFirst());
            case "@time" ->
                a -> {
                    ArionContext.write(
                            ArionContext.get().out(),
                            Printf.format("%10.6f seconds\n", List.of(secondsSince(a.get(0)))));
                    return a.get(1);
                };
            default -> null;
        };
    }

    /** The same type, able to construct values if it is one of the libraries'. */
    static Type constructible(Type type) {
        return ArionContext.get().globals().builtin(type.isSymbolic() ? "Num" : type.name()) instanceof Type known
                ? known.renamed(type)
                : type;
    }

    private static double secondsSince(Object nanos) {
        return (System.nanoTime() - Values.integer(nanos)) * 1e-9;
    }
}
