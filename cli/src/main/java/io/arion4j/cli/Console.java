package io.arion4j.cli;

import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.kernels.device.Devices;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** A command's link to its user: the standard streams and Ctrl-C. */
record Console(InputStream in, Output out, Output err, Interruption interruption) {
    /** An output stream, as bytes for scripts and as UTF-8 text, which is flushed by the line. */
    record Output(OutputStream bytes, PrintWriter text, boolean isTerminal) {
        Output(OutputStream bytes, boolean isTerminal) {
            this(bytes, new PrintWriter(bytes, true, StandardCharsets.UTF_8), isTerminal);
        }
    }

    Console(InputStream in, OutputStream out, OutputStream err) {
        this(in, new Output(out, false), new Output(err, false), new Interruption());
    }

    /** The process's own streams. Java cannot tell which of them is a terminal, so the launcher does. */
    static Console system() {
        return new Console(
                System.in,
                new Output(
                        Devices.hasTornado() ? PrivateOutput.claim() : System.out,
                        Boolean.getBoolean("arion.terminal.out")),
                new Output(System.err, Boolean.getBoolean("arion.terminal.err")),
                new Interruption());
    }

    /** This console with all output on the error stream. */
    Console toErrorStream() {
        return new Console(in, err, err, interruption);
    }

    void warn(String message) {
        err.text().println("warning: " + message);
    }

    /** A monitor that prints a solve's warnings. */
    SolveMonitor warnings() {
        return new SolveMonitor() {
            @Override
            public void warning(String message) {
                warn(message);
            }
        };
    }
}
