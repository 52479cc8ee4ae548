package io.arion4j.lang.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import org.jspecify.annotations.Nullable;

/** A dictionary, or a JuMP container that is indexed by keys. It is read-only. */
@ExportLibrary(InteropLibrary.class)
final class ExportedDictionary extends ExportedValue {
    private final Dict dict;

    ExportedDictionary(Container container) {
        super(container);
        dict = container instanceof AxisArray keyed ? keyed.toDict() : (Dict) container;
    }

    /** Symbols reach a host as strings, so a string finds either. */
    private @Nullable Object find(Object hostKey) {
        Object key = Interop.toJulia(hostKey);
        Object found = dict.get(key instanceof NdArray parts ? Tuple.of(parts.items()) : key);
        return found == null && key instanceof String name ? dict.get(new Symbol(name)) : found;
    }

    @ExportMessage
    boolean hasHashEntries() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    long getHashSize() {
        return dict.size();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isHashEntryReadable(Object key) {
        return find(key) != null;
    }

    @ExportMessage
    @TruffleBoundary
    Object readHashValue(Object key) throws UnknownKeyException {
        Object found = find(key);
        if (found == null) {
            throw UnknownKeyException.create(key);
        }
        return Interop.export(found);
    }

    @ExportMessage
    @TruffleBoundary
    Object getHashEntriesIterator() throws UnsupportedMessageException {
        return InteropLibrary.getUncached().getIterator(new ExportedArray(Tuple.of(dict.pairs())));
    }
}
