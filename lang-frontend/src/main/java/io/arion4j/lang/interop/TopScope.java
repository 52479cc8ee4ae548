package io.arion4j.lang.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.runtime.value.Tuple;

/** A session's top-level names, as the bindings that a host reads and writes. */
@ExportLibrary(InteropLibrary.class)
public final class TopScope implements TruffleObject {
    private final Globals globals;

    public TopScope(Globals globals) {
        this.globals = globals;
    }

    @ExportMessage
    boolean isScope() {
        return true;
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new ExportedArray(Tuple.of(globals.names()));
    }

    @ExportMessage(name = "isMemberReadable")
    @ExportMessage(name = "isMemberModifiable")
    @ExportMessage(name = "isMemberRemovable")
    @TruffleBoundary
    boolean isDefined(String name) {
        return globals.get(name) != null;
    }

    @ExportMessage
    boolean isMemberInsertable(String name) {
        return !isDefined(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        Object value = globals.get(name);
        if (value == null) {
            throw UnknownIdentifierException.create(name);
        }
        return Interop.export(value);
    }

    @ExportMessage
    @TruffleBoundary
    void writeMember(String name, Object value) {
        globals.cell(name).set(Interop.forHost(() -> Interop.toJulia(value)));
    }

    @ExportMessage
    @TruffleBoundary
    void removeMember(String name) throws UnknownIdentifierException {
        if (!isDefined(name)) {
            throw UnknownIdentifierException.create(name);
        }
        globals.cell(name).set(null);
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return ArionContext.languageClass();
    }

    @ExportMessage
    Object toDisplayString(boolean allowSideEffects) {
        return "Main";
    }
}
