package io.arion4j.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints each figure as a ratio of two measurements from this run. */
public final class Ratios {
    private static final List<String> GROUPS = List.of("batches", "relaxations", "lps", "nodes", "solves", "cluster");

    private Ratios() {}

    /** Runs the groups that the arguments name, or all of them. */
    public static void main(String[] arguments) throws RunnerException {
        for (String group : arguments.length == 0 ? GROUPS : List.of(arguments)) {
            switch (group) {
                case "batches" -> batches();
                case "relaxations" -> relaxations();
                case "lps" -> lps();
                case "nodes" -> nodes();
                case "solves" -> SolveRatios.print();
                case "cluster" -> ClusterSimulation.print();
                default -> {
                    System.err.println("no benchmark group is called " + group + "; there are " + GROUPS);
                    System.exit(2);
                }
            }
        }
    }

    private static void batches() throws RunnerException {
        Collection<RunResult> results = run(BatchBenchmark.class);
        for (RelaxationModel model : RelaxationModel.values()) {
            print(
                    model + ": a box, scalar against SIMD, ns",
                    score(results, "scalar", model.name()),
                    score(results, "simd", model.name()));
        }
        SolveRatios.printBatched();
    }

    private static void relaxations() throws RunnerException {
        Collection<RunResult> results = run(RelaxationBenchmark.class);
        for (RelaxationModel model : RelaxationModel.values()) {
            print(
                    model + ": a point, scalar against SIMD, ns",
                    score(results, "scalar", model.name()),
                    score(results, "simd", model.name()));
        }
    }

    private static void lps() throws RunnerException {
        Collection<RunResult> results = run(LpBenchmark.class);
        for (String variables : List.of("5", "15")) {
            for (String solver : List.of("pdlp", "simplex")) {
                print(
                        "an LP of " + variables + " variables, GLPK against " + solver + ", µs",
                        score(results, "glpk", variables),
                        score(results, solver, variables));
            }
        }
    }

    private static void nodes() throws RunnerException {
        Collection<RunResult> results = run(WarmLpBenchmark.class);
        for (String rows : List.of("100", "1000", "10000")) {
            print(
                    "a warm node LP of about " + rows + " rows, GLPK against ours, µs",
                    score(results, "glpk", rows),
                    score(results, "sparse", rows));
        }
    }

    private static Collection<RunResult> run(Class<?> benchmark) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    /** The score of the run that has both words among its method and parameters; NaN if it failed, as without GLPK. */
    private static double score(Collection<RunResult> results, String... words) {
        for (RunResult result : results) {
            List<String> labels =
                    new ArrayList<>(List.of(result.getPrimaryResult().getLabel()));
            result.getParams()
                    .getParamsKeys()
                    .forEach(key -> labels.add(result.getParams().getParam(key)));
            if (labels.containsAll(List.of(words))) {
                return result.getPrimaryResult().getScore();
            }
        }
        return Double.NaN;
    }

    static void print(String what, double first, double second) {
        System.out.printf("%-60s %9.1f / %8.1f = %5.2f%n", what, first, second, first / second);
    }
}
