package io.arion4j.internal.ampl;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.OptionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A problem that was read from an .nl file, with what its .sol file must repeat. */
public final class NlModel {
    private final Problem problem;
    final NlHeader header;

    /** The objective in use, counted from 1; or 0 for none. */
    final int objective;

    private NlModel(Problem problem, NlHeader header, int objective) {
        this.problem = problem;
        this.header = header;
        this.objective = objective;
    }

    /**
     * Reads a text or binary file. The variables take their names from the .col file beside it, if there is one.
     *
     * @param objective which objective to use, counted from 1, or 0 for none; the first if empty
     * @throws io.arion4j.internal.ir.ModelException if the file is damaged or needs something unsupported
     */
    public static NlModel read(Path file, OptionalInt objective, Consumer<String> warn) throws IOException {
        NlHeader header = new NlHeader(new TextInput(file.toString(), Files.readAllBytes(file)));
        int chosen = objective.orElse(Math.min(1, header.objectives));
        if (chosen > header.objectives) {
            throw new OptionException("objno is " + chosen + ", but " + file + " has " + header.objectives);
        }
        if (objective.isEmpty() && header.objectives > 1) {
            warn.accept(file + " has " + header.objectives + " objectives; the first is used");
        }
        List<String> names = variableNames(file, header.variables, warn);
        return new NlModel(new NlSegments(header, names, warn).read(chosen), header, chosen);
    }

    public Problem problem() {
        return problem;
    }

    private static List<String> variableNames(Path file, int count, Consumer<String> warn) throws IOException {
        Path columns = Path.of(file.toString().replaceFirst("(?i)(\\.nl)?$", ".col"));
        if (Files.isReadable(columns)) {
            List<String> names = new String(Files.readAllBytes(columns), StandardCharsets.UTF_8)
                    .lines()
                    .filter(name -> !name.isBlank())
                    .toList();
            if (names.size() == count && Set.copyOf(names).size() == count) {
                return names;
            }
            warn.accept(columns + " does not hold " + count + " different names, so it is not used");
        }
        return IntStream.rangeClosed(1, count).mapToObj(i -> "x[" + i + "]").toList();
    }
}
