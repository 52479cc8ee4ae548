package io.arion4j.lang.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Julia value as other languages see it: its fields are members, and a function can be executed. */
@ExportLibrary(InteropLibrary.class)
class ExportedValue implements TruffleObject {
    final Object value;

    ExportedValue(Object value) {
        this.value = value;
    }

    static ExportedValue of(Object value) {
        if (value instanceof Expr expression) {
            return new ExportedExpression(expression);
        } else if (value instanceof Dict || value instanceof AxisArray) {
            return new ExportedDictionary((Container) value);
        } else if (Values.isArray(value)
                || value instanceof Pair
                || value instanceof JuliaSet
                || (value instanceof Tuple tuple && tuple.names().isEmpty())) {
            return new ExportedArray((Container) value);
        }
        return new ExportedValue(value);
    }

    Collection<String> memberNames() {
        return value instanceof JuliaObject object ? object.fields().keySet() : List.of();
    }

    @Nullable
    Object member(String name) {
        return value instanceof JuliaObject object ? object.fields().get(name) : null;
    }

    @ExportMessage
    final boolean hasMembers() {
        return value != Singleton.NOTHING;
    }

    @ExportMessage
    @TruffleBoundary
    final Object getMembers(boolean includeInternal) throws UnsupportedMessageException {
        if (!hasMembers()) {
            throw UnsupportedMessageException.create();
        }
        return new ExportedArray(Tuple.of(List.copyOf(memberNames())));
    }

    @ExportMessage
    @TruffleBoundary
    final boolean isMemberReadable(String name) {
        return memberNames().contains(name);
    }

    @ExportMessage
    @TruffleBoundary
    final Object readMember(String name) throws UnknownIdentifierException, UnsupportedMessageException {
        if (!hasMembers()) {
            throw UnsupportedMessageException.create();
        }
        Object member = member(name);
        if (member == null) {
            throw UnknownIdentifierException.create(name);
        }
        return Interop.export(member);
    }

    @ExportMessage
    @TruffleBoundary
    final boolean isMemberInvocable(String name) {
        return member(name) instanceof Callable;
    }

    @ExportMessage
    @TruffleBoundary
    final Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException {
        if (!(member(name) instanceof Callable function)) {
            throw UnknownIdentifierException.create(name);
        }
        return Interop.call(function, arguments);
    }

    @ExportMessage
    final boolean isNull() {
        return value == Singleton.NOTHING;
    }

    @ExportMessage
    final boolean isExecutable() {
        return value instanceof Callable;
    }

    @ExportMessage
    @TruffleBoundary
    final Object execute(Object[] arguments) throws UnsupportedMessageException {
        if (!isExecutable()) {
            throw UnsupportedMessageException.create();
        }
        return Interop.call(value, arguments);
    }

    @ExportMessage
    final boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    final Class<? extends TruffleLanguage<?>> getLanguage() {
        return ArionContext.languageClass();
    }

    @ExportMessage
    @TruffleBoundary
    final Object toDisplayString(boolean allowSideEffects) {
        return Interop.forHost(() -> Show.repr(value));
    }
}
