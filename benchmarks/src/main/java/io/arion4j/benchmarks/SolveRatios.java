package io.arion4j.benchmarks;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Measures whole solves, in a JVM that an earlier solve of the same kind has warmed up. */
final class SolveRatios {
    private static final int REPEATS = 3;

    private SolveRatios() {}

    static void print() {
        threads();
        tapeLength();
        memory();
        methods("4 variables, 40 Gaussians", SolveModels.gaussians(4, 40));
        methods("5 points spread in a square", SolveModels.spreadPoints(5));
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

    private static void threads() {
        Problem problem = SolveModels.spreadPoints(8);
        Options options = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 150);
        Ratios.print(
                "a node on 1 thread against 2, µs",
                microsPerNode(problem, options.with(Options.THREADS, 1)),
                microsPerNode(problem, options.with(Options.THREADS, 2)));
    }

    private static void tapeLength() {
        Options options = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 85);
        Ratios.print(
                "a node of 500 Gaussians against 50, µs",
                microsPerNode(SolveModels.gaussians(6, 500), options),
                microsPerNode(SolveModels.gaussians(6, 50), options));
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
        Solver.solve(SolveModels.spreadPoints(8), Options.DEFAULTS.with(Options.NODE_LIMIT, count), new SolveMonitor() {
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
            SolveResult result = fastest(
                    problem, Options.DEFAULTS.with(Options.METHOD, method).with(Options.TIME_LIMIT, 5));
            Progress progress = result.progress();
            System.out.printf(
                    "%s, %s: %s in %.3f s and %d nodes%n",
                    name, method, result.status(), progress.seconds(), progress.nodes());
        }
    }
}
