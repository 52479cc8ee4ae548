package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.local.LocalResult;
import io.arion4j.internal.local.LocalSolver;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.tape.Tape;
import org.jspecify.annotations.Nullable;

/** One thread's means of turning a starting point into a candidate. */
final class PointFinder {
    /** A point of a component, with an objective of +∞ if it is infeasible, and of −∞ if overflow hides it. */
    static final class Candidate {
        final double[] point;
        final double objective;
        final long work;

        Candidate(double[] point, double objective, long work) {
            this.point = point;
            this.objective = objective;
            this.work = work;
        }
    }

    private final Component component;
    private final double tolerance;
    private final TapeEvaluator evaluator;
    private final LocalSolver solver;

    PointFinder(Component component, double tolerance, SolveContext context) {
        this.component = component;
        this.tolerance = tolerance;
        evaluator = new TapeEvaluator(component.exact);
        solver = new LocalSolver(component.exact, context::mustStop);
    }

    /** The node's point with its integers rounded, if that is feasible. */
    @Nullable
    Candidate evaluate(Node node) {
        double[] point = node.pointInBox();
        for (int j = 0; j < point.length; j++) {
            point[j] = component.integer[j] ? Math.rint(point[j]) : point[j];
        }
        double objective = objectiveAt(point, tolerance);
        return objective < Double.POSITIVE_INFINITY ? new Candidate(point, objective, 0) : null;
    }

    /** The objective; +∞ if the point is undefined or violates a row by more than is allowed; −∞ if overflow hides it. */
    double objectiveAt(double[] point, double allowed) {
        if (!evaluator.evaluate(point)) {
            return evaluator.isUndefined() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return evaluator.violation() <= allowed
                ? evaluator.value(component.exact.row(Tape.OBJECTIVE).slot())
                : Double.POSITIVE_INFINITY;
    }

    /** A local solve in the box, with the integers fixed near the start. */
    Candidate solve(double[] start, Box box) {
        Box fixed = new Box(box.lower, box.upper);
        double[] point = new double[start.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.clamp(component.integer[j] ? Math.rint(start[j]) : start[j], box.lower[j], box.upper[j]);
            if (component.integer[j]) {
                fixed.lower[j] = point[j];
                fixed.upper[j] = point[j];
            }
        }
        return solveWithin(fixed, point);
    }

    /** A local solve in the box, with the integers taken as real numbers within {@code ranges}. */
    Candidate solveRelaxed(double[] start, Box ranges, Box box) {
        Box relaxed = new Box(box.lower, box.upper);
        for (int j = 0; j < start.length; j++) {
            if (component.integer[j]) {
                relaxed.lower[j] = ranges.lower[j];
                relaxed.upper[j] = ranges.upper[j];
            }
        }
        return solveWithin(relaxed, start);
    }

    private Candidate solveWithin(Box box, double[] start) {
        LocalResult result = solver.solve(box.lower, box.upper, start);
        double objective = result.violation() <= tolerance ? result.objective() : Double.POSITIVE_INFINITY;
        return new Candidate(result.point(), objective, result.work());
    }
}
