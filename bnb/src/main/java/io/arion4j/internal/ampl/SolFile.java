package io.arion4j.internal.ampl;

import io.arion4j.internal.report.Numbers;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The text form of a .sol file, which every reader accepts, whichever form the .nl file had. */
public final class SolFile {
    /** Readers insist on three options or more. These are the ones that writers send by default. */
    private static final List<Integer> DEFAULT_OPTIONS = List.of(1, 1, 0);

    private SolFile() {}

    /** The answer of the named {@code solver} to a model. It has no duals. */
    public static String text(String solver, NlModel model, SolveResult result) {
        return text(solver, model, result, List.of());
    }

    /** With the {@code multipliers} of the rows as minimized, if there are any. What the reader added is left out. */
    public static String text(String solver, NlModel model, SolveResult result, List<Double> multipliers) {
        NlHeader header = model.header;
        List<Double> solution = Objects.requireNonNullElse(result.solution(), List.<Double>of()).stream()
                .limit(header.variables)
                .toList();
        List<Double> duals = multipliers.stream()
                .limit(header.constraints)
                .map(y -> model.problem().maximize() ? 0 - y : y)
                .toList();
        boolean echoed = header.options.size() >= DEFAULT_OPTIONS.size();
        List<Integer> options = echoed ? header.options : DEFAULT_OPTIONS;
        boolean hasTolerance = echoed && header.tolerance.isPresent();

        List<Object> lines = new ArrayList<>(message(solver, result));
        lines.addAll(List.of("", "Options", options.size() + (hasTolerance ? 2 : 0)));
        lines.addAll(options);
        lines.addAll(List.of(header.constraints, duals.size(), header.variables, solution.size()));
        if (hasTolerance) {
            lines.add(Numbers.exact(header.tolerance.getAsDouble()));
        }
        duals.forEach(value -> lines.add(Numbers.exact(value)));
        solution.forEach(value -> lines.add(Numbers.exact(value)));
        lines.add("objno " + Math.max(model.objective - 1, 0) + " " + resultCode(result));

        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    /** JuMP recognizes a time limit by the words "time limit, feasible solution". */
    private static List<String> message(String solver, SolveResult result) {
        Progress last = result.progress();
        String status = result.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        boolean claims = result.status() == Termination.OPTIMAL || result.status() == Termination.INFEASIBLE;
        List<String> lines = new ArrayList<>();
        lines.add(solver + ": " + status
                + (claims && !result.assumedBounds().isEmpty() ? " within assumed bounds" : "")
                + (result.solution() == null ? "" : ", feasible solution; objective " + Numbers.exact(last.objective()))
                + (Double.isFinite(last.bound()) ? "; bound " + Numbers.exact(last.bound()) : "")
                + "; " + last.nodes() + " nodes");
        if (!result.assumedBounds().isEmpty()) {
            lines.add("This holds only within the bounds that were assumed for "
                    + result.assumedBounds().size() + " variables.");
        }
        return lines;
    }

    /**
     * AMPL's solve_result_num, with the meanings of ampl/mp's common.h. Its hundreds are solved, solved with a doubt,
     * infeasible, unbounded and limit; a limit from 470 up left no feasible point.
     */
    private static int resultCode(SolveResult result) {
        boolean proven = result.assumedBounds().isEmpty();
        int limit = result.solution() == null ? 470 : 400;
        return switch (result.status()) {
            case OPTIMAL -> proven ? 0 : 100;
            case INFEASIBLE -> proven ? 200 : 201;
            case INTERRUPTED -> limit + 1;
            case TIME_LIMIT -> limit + 2;
            case ITERATION_LIMIT -> limit + 3;
            case NODE_LIMIT -> limit + 4;
            case MEMORY_LIMIT -> limit + 10;
            case SLOW_PROGRESS -> limit;
            case ALMOST_OPTIMAL -> 100;
            case NORM_LIMIT -> result.solution() == null ? 350 : 300;
        };
    }
}
