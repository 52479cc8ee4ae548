package io.arion4j.lang.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.Arrays;

/** An array, a range or a tuple, indexed from 0 and read-only. The elements of a matrix are its rows. */
@ExportLibrary(InteropLibrary.class)
final class ExportedArray extends ExportedValue {
    private final Container container;

    ExportedArray(Container container) {
        super(container);
        this.container = container;
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    long getArraySize() {
        return container instanceof Range range
                ? range.length()
                : container instanceof NdArray array
                        ? array.extent(0)
                        : container.items().size();
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return index >= 0 && index < getArraySize();
    }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long index) throws InvalidArrayIndexException {
        if (!isArrayElementReadable(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        if (container instanceof NdArray array && array.rank() > 1) {
            Object[] slice = new Object[array.rank()];
            Arrays.fill(slice, Singleton.COLON);
            slice[0] = index + 1;
            return Interop.export(array.getIndex(slice));
        }
        return Interop.export(
                container instanceof Range range
                        ? range.element(index)
                        : container.items().get((int) index));
    }
}
