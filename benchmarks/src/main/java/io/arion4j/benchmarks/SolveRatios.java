package io.arion4j.benchmarks;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.Solver;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Measures whole solves, in a JVM that an earlier solve of the same kind has warmed up. */
final class SolveRatios {
    private static final int REPEATS = 3;

    /** Spreading points makes a large tree only while their symmetry is left in. */
    private static final Options SYMMETRIC =
            Options.DEFAULTS.with(Catalog.option("symmetry").orElseThrow(), false);

    private SolveRatios() {}

    static void print() {
        threads("8 points", SolveModels.spreadPoints(8), SYMMETRIC.with(Options.ITERATION_LIMIT, 150));
        memory();
        methods("4 variables, 40 Gaussians", SolveModels.gaussians(4, 40));
        methods("5 points spread in a square", SolveModels.spreadPoints(5));
    }

    static void printBatched() {
        Problem network = SolveModels.network(11, 40);
        threads("a network", network, Options.DEFAULTS.with(Options.ITERATION_LIMIT, 90));
        Options unending = Options.DEFAULTS
                .with(Options.ABSOLUTE_TOLERANCE, 0)
                .with(Options.RELATIVE_TOLERANCE, 0)
                .with(Options.THREADS, 1)
                .with(Options.ITERATION_LIMIT, 14);
        Ratios.print(
                "a batched node of 50,000 rows against 5,000, µs",
                batchedMicrosPerNode(SolveModels.fit(50_000), unending),
                batchedMicrosPerNode(SolveModels.fit(5000), unending));
        Ratios.print(
                "a batched node of 2,000 steps against 200, µs",
                batchedMicrosPerNode(SolveModels.integration(2000), unending),
                batchedMicrosPerNode(SolveModels.integration(200), unending));
        Problem gaussians = SolveModels.gaussians(6, 40);
        Ratios.print(
                "solving 40 Gaussians, LPs alone against auto, ms",
                1e3
                        * fastest(gaussians, Options.DEFAULTS.without(Switch.BATCHED_BOUNDS))
                                .progress()
                                .seconds(),
                1e3 * fastest(gaussians, Options.DEFAULTS).progress().seconds());
    }

    private static double batchedMicrosPerNode(Problem problem, Options options) {
        return fastest(problem, options).statistics().stream()
                .filter(entry -> entry.name().equals("batched"))
                .mapToDouble(entry -> 1e6 * entry.seconds() / entry.calls())
                .sum();
    }

    private static SolveResult fastest(Problem problem, Options options) {
        SolveResult best = Solver.solve(problem, options, SolveMonitor.NONE);
        for (int repeat = 1; repeat < REPEATS; repeat++) {
            SolveResult next = Solver.solve(problem, options, SolveMonitor.NONE);
            best = next.progress().seconds() < best.progress().seconds() ? next : best;
        }
        return best;
    }

    private static double microsPerNode(Problem problem, Options options) {
        Progress progress = fastest(problem, options).progress();
        return 1e6 * progress.seconds() / progress.nodes();
    }

    private static void threads(String name, Problem problem, Options options) {
        Ratios.print(
                "a node of " + name + " on 1 thread against 2, µs",
                microsPerNode(problem, options.with(Options.THREADS, 1)),
                microsPerNode(problem, options.with(Options.THREADS, 2)));
    }

    private static void memory() {
        Ratios.print(
                "heap per open node at 100,000 against 10,000, bytes",
                bytesPerOpenNode(100_000),
                bytesPerOpenNode(10_000));
    }

    private static double bytesPerOpenNode(int count) {
        long before = usedHeap();
        double[] bytes = {0};
        Solver.solve(SolveModels.spreadPoints(8), SYMMETRIC.with(Options.NODE_LIMIT, count), new SolveMonitor() {
            @Override
            public void progress(Progress progress) {
                if (progress.openNodes() >= count) {
                    bytes[0] = (double) (usedHeap() - before) / progress.openNodes();
                }
            }
        });
        return bytes[0];
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void methods(String name, Problem problem) {
        for (String method : List.of("auto", "group", "kelley")) {
            SolveResult result =
                    fastest(problem, SYMMETRIC.with(Options.METHOD, method).with(Options.TIME_LIMIT, 5));
            Progress progress = result.progress();
            System.out.printf(
                    "%s, %s: %s in %.3f s and %d nodes%n",
                    name, method, result.status(), progress.seconds(), progress.nodes());
        }
    }
}
