package io.arion4j.lang.model;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.linear.Vertices;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Solver;

/**
 * One solve that a script asks for.
 *
 * @param problem what the log and the result describe
 */
public record Job(Problem problem, Wording wording, Engine engine) {
    /** What finds the result. */
    @FunctionalInterface
    public interface Engine {
        SolveResult solve(Options options, SolveMonitor monitor, Checkpoints checkpoints);
    }

    private record Plain(Problem problem) implements Engine {
        @Override
        public SolveResult solve(Options options, SolveMonitor monitor, Checkpoints checkpoints) {
            return Vertices.settle(problem, Solver.solve(problem, options, monitor, checkpoints), options, monitor);
        }
    }

    public static Job of(Problem problem, Wording wording) {
        return new Job(problem, wording, new Plain(problem));
    }

    /** Whether the problem is all there is to it. */
    public boolean isPlain() {
        return engine instanceof Plain;
    }

    public SolveResult run(Options options, SolveMonitor monitor) {
        return engine.solve(options, monitor, Checkpoints.none());
    }
}
