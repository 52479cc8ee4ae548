package io.arion4j.cli;

import java.time.Duration;
import java.util.function.Supplier;

/** Ctrl-C. During a solve it ends that solve with its results, and at any other time it stops the script. */
final class Interruption {
    /** The command was stopped before it had finished. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super("interrupted");
        }
    }

    /** Wrappers such as timeout send one signal twice, so only a later one is a second request. */
    private static final long ECHO_NANOS = Duration.ofSeconds(1).toNanos();

    private volatile boolean begun;
    private volatile boolean requested;
    private volatile boolean solving;
    private volatile long requestNanos;
    private volatile Runnable stopScript = () -> {};

    /** Handles SIGINT or SIGTERM. A second one ends the process at once, as does one before any work has begun. */
    void onSignal() {
        if (requested ? System.nanoTime() - requestNanos > ECHO_NANOS : !begun) {
            Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
        }
        if (!requested) {
            request();
        }
    }

    void request() {
        requestNanos = System.nanoTime();
        requested = true;
        if (!solving) {
            stopScript.run();
        }
    }

    boolean isRequested() {
        return requested;
    }

    /** Starts afresh, for the next input of a REPL. */
    void reset() {
        begun = false;
        requested = false;
    }

    /** Names the way to stop the script that is about to run. */
    void stopScriptWith(Runnable action) {
        stopScript = action;
        begun = true;
    }

    /** Runs a solve, which polls {@link #isRequested}. Once one has been interrupted, no other starts. */
    <T> T duringSolve(Supplier<T> solve) {
        solving = true;
        begun = true;
        try {
            if (requested) {
                throw new Stopped();
            }
            return solve.get();
        } finally {
            solving = false;
        }
    }
}
