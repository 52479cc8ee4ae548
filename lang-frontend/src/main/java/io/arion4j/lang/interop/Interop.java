package io.arion4j.lang.interop;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.option.OptionException;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.EnumValue;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Converts values at the border between Julia and its host. Collections that come in are copied. */
public final class Interop {
    private static final int MAX_DEPTH = 100;

    /** An error in a call that the host made, which therefore has no place in a script. */
    private static final class CallError extends AbstractTruffleException {
        private static final long serialVersionUID = 1;

        CallError(@Nullable String message) {
            super(message);
        }
    }

    private Interop() {}

    /** A Julia value as other languages see it. */
    public static Object export(Object value) {
        if (value instanceof Rational fraction) {
            return fraction.doubleValue();
        } else if (Values.isNumber(value) || value instanceof String || value instanceof Character) {
            return value;
        } else if (value instanceof Foreign foreign) {
            return foreign.object();
        } else if (value instanceof Symbol || value instanceof EnumValue) {
            return Show.print(value);
        }
        return ExportedValue.of(value);
    }

    /** A value of another language as Julia sees it. */
    static Object toJulia(Object value) {
        try {
            return toJulia(value, 0);
        } catch (InteropException e) {
            throw JuliaError.of("a value from the host changed while it was read", "");
        }
    }

    private static Object toJulia(Object value, int depth) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        if (depth > MAX_DEPTH) {
            throw Limits.exceeded("a value from the host is nested more than " + MAX_DEPTH + " deep", "");
        } else if (value instanceof ExportedValue exported) {
            return exported.value;
        } else if (interop.isNull(value)) {
            return Singleton.NOTHING;
        } else if (interop.isBoolean(value)) {
            return interop.asBoolean(value);
        } else if (interop.isString(value)) {
            return interop.asString(value);
        } else if (interop.isNumber(value)) {
            boolean whole = !(value instanceof Double || value instanceof Float) && interop.fitsInLong(value);
            return whole ? (Object) interop.asLong(value) : (Object) interop.asDouble(value);
        } else if (interop.hasArrayElements(value)) {
            List<Object> items = new ArrayList<>();
            for (int i = 0; i < Limits.elements((double) interop.getArraySize(value)); i++) {
                items.add(toJulia(interop.readArrayElement(value, i), depth + 1));
            }
            return NdArray.vector(items);
        } else if (interop.hasHashEntries(value)) {
            List<Pair> pairs = new ArrayList<>();
            Object entries = interop.getHashEntriesIterator(value);
            while (interop.hasIteratorNextElement(entries)) {
                Object entry = interop.getIteratorNextElement(entries);
                pairs.add(new Pair(
                        toJulia(interop.readArrayElement(entry, 0), depth + 1),
                        toJulia(interop.readArrayElement(entry, 1), depth + 1)));
            }
            return Dict.of(pairs);
        }
        return new Foreign(value);
    }

    /** Calls a Julia function for the host. */
    static Object call(Object function, Object[] arguments) {
        return forHost(() -> export(Callable.invoke(
                function, Arrays.stream(arguments).map(Interop::toJulia).toArray())));
    }

    /** Does something that the host asked for, so that a fault reaches it as a guest error. */
    static Object forHost(Supplier<Object> action) {
        try {
            return action.get();
        } catch (JuliaError | ModelException | OptionException e) {
            throw new CallError(e.getMessage());
        }
    }
}
