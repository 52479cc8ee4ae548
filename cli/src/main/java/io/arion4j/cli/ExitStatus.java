package io.arion4j.cli;

/** What the process tells its caller. */
final class ExitStatus {
    /** The script ran, whatever the status of its solves. */
    static final int OK = 0;

    static final int MODEL_ERROR = 1;
    static final int USAGE = 2;

    /** A signal stopped the script itself: 128 + SIGINT, as a shell reports it. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
