package io.arion4j.cli;

import io.arion4j.internal.ampl.NlModel;
import io.arion4j.internal.ampl.SolFile;
import io.arion4j.internal.explain.Multipliers;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.EagoOptions;
import io.arion4j.lang.model.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** {@code arion STUB -AMPL}: how AMPL, Pyomo and AmplNLWriter.jl call a solver. It reads STUB.nl and writes STUB.sol. */
final class AmplCall {
    static final String OPTIONS_VARIABLE = "arion_options";
    private static final String FLAG = "-AMPL";

    private final Console console;
    private final String stub;
    private Options options = Options.DEFAULTS;
    private OptionalInt objective = OptionalInt.empty();

    /** Takes settings from the text of {@link #OPTIONS_VARIABLE}, and then from the arguments. */
    AmplCall(Console console, String[] args, @Nullable String environmentOptions) {
        this.console = console;
        List<String> words = new ArrayList<>(List.of(args));
        // -s asks for the .sol file, which is always written.
        words.removeAll(List.of(FLAG, "-s"));
        if (words.isEmpty()) {
            throw new UsageException("-AMPL needs a model: arion STUB[.nl] -AMPL [NAME=VALUE]...");
        }
        stub = words.removeFirst().replaceFirst("\\.nl$", "");
        if (environmentOptions != null) {
            apply(environmentOptions);
        }
        apply(String.join(" ", words));
    }

    static boolean matches(String[] args) {
        return List.of(args).contains(FLAG);
    }

    void run() {
        EarlyCompilation.begin();
        Path nl = Path.of(stub + ".nl");
        Path sol = Path.of(stub + ".sol");
        NlModel model = new ModelSource(nl, console).readNl(objective);
        new OutputPaths(nl).claim(FLAG, sol);
        SolveResult result = new LoggingSolver(console, options)
                .solve(Job.of(model.problem(), Wording.NUMBERED), Options.DEFAULTS, console.warnings());
        List<Double> solution = result.solution();
        SolveMonitor stopper = SolveMonitor.stoppingOn(console.interruption()::isRequested);
        // Duals take a solve of their own, which a run that met its limit has no time for.
        Multipliers found = solution == null || result.status() != Termination.OPTIMAL
                ? null
                : Multipliers.at(model.problem(), solution, options, stopper);
        try {
            Files.writeString(
                    sol,
                    SolFile.text(
                            Version.text(),
                            model,
                            result,
                            found != null && found.stationary() ? found.rows() : List.of()));
        } catch (IOException e) {
            throw new UsageException("cannot write " + sol, e);
        }
    }

    /** Applies settings written as {@code name=value} or {@code name value}. No value needs its quotes. */
    private void apply(String settings) {
        Iterator<String> words = Arrays.stream(settings.replaceAll(",\\s+", ",").split("[\\s=\"']+"))
                .filter(word -> !word.isEmpty())
                .iterator();
        while (words.hasNext()) {
            String name = words.next();
            if (name.equals("version")) {
                console.out().text().println(Version.text());
            } else if (words.hasNext()) {
                set(name, words.next());
            } else {
                throw new UsageException("the option " + name + " has no value; write " + name + "=VALUE");
            }
        }
    }

    private void set(String name, String value) {
        switch (name) {
            case "objno" -> {
                if (!value.matches("\\d{1,9}")) {
                    throw new UsageException("objno must be the number of an objective, or 0 for none, not " + value);
                }
                objective = OptionalInt.of(Integer.parseInt(value));
            }
            case "wantsol" -> {} // Under -AMPL every solver writes the .sol file, whatever this says.
            default -> {
                // Pyomo writes True and False.
                String plain = value.replace("True", "true").replace("False", "false");
                options = EagoOptions.set(options, name, plain, console::warn);
            }
        }
    }
}
