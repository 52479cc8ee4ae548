package io.arion4j.lang;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.lang.host.ScriptException;
import io.arion4j.lang.host.ScriptSession;
import io.arion4j.lang.model.Job;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs scripts as the command line does, and keeps all that they print, their error included. */
final class Transcript implements AutoCloseable {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    final List<Problem> problems = new ArrayList<>();
    final List<Options> options = new ArrayList<>();
    final List<SolveResult> results = new ArrayList<>();
    final ScriptSession session = new ScriptSession(output, output, this::solve);

    static String of(Path script) {
        try (Transcript transcript = new Transcript()) {
            return transcript.run(session -> session.run(script));
        }
    }

    static String of(byte[] script) {
        try (Transcript transcript = new Transcript()) {
            return transcript.run(session -> session.run(script, "model.jl"));
        }
    }

    static String of(String script) {
        return of(script.getBytes(StandardCharsets.UTF_8));
    }

    String run(String script) {
        return run(session -> session.run(script.getBytes(StandardCharsets.UTF_8), "model.jl"));
    }

    /** What the action prints. */
    String run(Consumer<ScriptSession> action) {
        output.reset();
        try {
            action.accept(session);
            return output.toString(StandardCharsets.UTF_8);
        } catch (ScriptException e) {
            return output.toString(StandardCharsets.UTF_8) + e.getMessage() + "\n";
        }
    }

    private SolveResult solve(Job job, Options given, SolveMonitor monitor) {
        problems.add(job.problem());
        options.add(given);
        results.add(job.run(given, monitor));
        return results.getLast();
    }

    @Override
    public void close() {
        session.close();
    }
}
