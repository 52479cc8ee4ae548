package io.arion4j.lang.host;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Runs scripts that share their top-level names. */
@SuppressWarnings("DoNotCallSuggester") // The language is still to come.
public final class ScriptSession implements AutoCloseable {
    public ScriptSession(OutputStream out, OutputStream err, SolveHandler handler) {}

    public void run(Path file) {
        run(new byte[0], file.toString());
    }

    public void run(byte[] content, String name) {
        throw new ScriptException(name + ": the language is not built yet");
    }

    public boolean solvePending() {
        return false;
    }

    public Optional<String> evaluate(String text) {
        return Optional.empty();
    }

    public static boolean isComplete(String text) {
        return true;
    }

    public void interrupt() {}

    @Override
    public void close() {}
}
