package io.arion4j.cli;

import io.arion4j.internal.ampl.NlModel;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.option.Options;
import io.arion4j.lang.host.ScriptSession;
import io.arion4j.lang.model.Job;
import io.arion4j.lang.model.SolveHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;

/** Where a command's model comes from: a Julia script, an .nl or .mof.json file, or a script on standard input. */
final class ModelSource {
    private final Path path;
    private final Console console;

    ModelSource(Path path, Console console) {
        this.path = path;
        this.console = console;
        if (!isStandardInput() && (!Files.isReadable(path) || Files.isDirectory(path))) {
            String reason = Files.isDirectory(path) ? "it is a folder" : "permission denied";
            throw new UsageException("cannot read " + path + ": " + (Files.exists(path) ? reason : "no such file"));
        }
    }

    /** The file's own name, without its folders. */
    String name() {
        return isStandardInput() ? "stdin" : String.valueOf(path.getFileName());
    }

    /** Hands each solve of the script to {@code handler}; or its last model, if the script does not solve that. */
    void run(SolveHandler handler) {
        if (name().toLowerCase(Locale.ROOT).endsWith(".nl")) {
            handler.solve(
                    Job.of(readNl(OptionalInt.empty()).problem(), Wording.NUMBERED),
                    Options.DEFAULTS,
                    console.warnings());
            return;
        }
        try (ScriptSession session =
                new ScriptSession(console.out().bytes(), console.err().bytes(), handler)) {
            if (isStandardInput()) {
                byte[] script = console.in().readAllBytes();
                console.interruption().stopScriptWith(session::interrupt);
                session.run(script, name());
            } else if (name().toLowerCase(Locale.ROOT).endsWith(".mof.json")) {
                console.interruption().stopScriptWith(session::interrupt);
                session.readModel(path);
            } else {
                console.interruption().stopScriptWith(session::interrupt);
                session.run(path);
            }
            session.solvePending();
        } catch (IOException e) {
            throw new UsageException("cannot read standard input", e);
        }
    }

    NlModel readNl(OptionalInt objective) {
        try {
            return NlModel.read(path, objective, console::warn);
        } catch (IOException e) {
            throw new UsageException("cannot read " + path, e);
        }
    }

    private boolean isStandardInput() {
        return path.toString().equals("-");
    }
}
