package io.arion4j.cli;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * The process's standard output, under a descriptor that nothing else knows. GPU drivers print their complaints to
 * descriptor 1, where they would corrupt a JSON result, so that descriptor is pointed at the error stream.
 */
final class PrivateOutput extends OutputStream {
    private static final int OUTPUT = 1;
    private static final int ERROR = 2;

    private final MethodHandle write =
            function("write", FunctionDescriptor.of(JAVA_LONG, JAVA_INT, ADDRESS, JAVA_LONG));
    private final int descriptor;

    private PrivateOutput(int descriptor) {
        this.descriptor = descriptor;
    }

    /** Returns the standard output, and sends to the error stream whatever else is written there from now on. */
    static PrintStream claim() {
        PrintStream out = System.out;
        System.setOut(System.err);
        if (Linker.nativeLinker().defaultLookup().find("dup2").isEmpty()) {
            return out;
        }
        int copy = (int) call(function("dup", FunctionDescriptor.of(JAVA_INT, JAVA_INT)), OUTPUT);
        MethodHandle redirect = function("dup2", FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT));
        return copy < 0 || (int) call(redirect, ERROR, OUTPUT) < 0 ? out : new PrintStream(new PrivateOutput(copy));
    }

    @SuppressWarnings("restricted")
    private static MethodHandle function(String name, FunctionDescriptor type) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), type);
    }

    private static Object call(MethodHandle function, Object... arguments) {
        try {
            return function.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment rest = arena.allocateFrom(JAVA_BYTE, Arrays.copyOfRange(bytes, offset, offset + length));
            while (rest.byteSize() > 0) {
                long written = (long) call(write, descriptor, rest, rest.byteSize());
                if (written < 0) {
                    throw new IOException("the standard output is closed");
                }
                rest = rest.asSlice(written);
            }
        }
    }
}
