package io.arion4j;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.kernels.parallel.Workers;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import java.util.List;

/**
 * The McCormick relaxations of one expression, ready to be evaluated at many points of many boxes. This is the work of
 * SourceCodeMcCormick's {@code kgen}, on the CPU's cores and vector units. Immutable and thread-safe.
 *
 * {@snippet :
 * Relaxation relaxation = Relaxation.of(x.times(y), List.of(x, y));
 * RelaxedBox box = relaxation.evaluate(new double[] {0, 0}, new double[] {2, 2}, new double[][] {{1.5, 1.5}});
 * double below = box.convex(0);
 * double[] slopes = box.convexSubgradient(0);
 * }
 */
public final class Relaxation {
    private final Tape tape;
    private final int threads;

    private Relaxation(Tape tape, int threads) {
        this.tape = tape;
        this.threads = threads;
    }

    /**
     * {@return the relaxations of an expression, which use all processors}
     *
     * @param expression what to relax
     * @param variables the coordinates of boxes and points, in order; the bounds that their model gave them are not used
     * @throws IllegalArgumentException if the expression has a variable that is not listed, or one is listed twice
     */
    public static Relaxation of(Expression expression, List<Variable> variables) {
        List<Problem.Variable> free = variables.stream()
                .map(variable ->
                        new Problem.Variable(variable.node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
        try {
            Tape tape = Presolver.lower(new Problem(free, expression.node, false, List.of()));
            return new Relaxation(tape, Runtime.getRuntime().availableProcessors());
        } catch (ModelException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * {@return these relaxations with another number of threads} The results are the same with any number.
     *
     * @param threads how many threads share the boxes of a batch, the caller's included
     * @throws IllegalArgumentException if that is less than one
     */
    public Relaxation withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new Relaxation(tape, threads);
    }

    /**
     * {@return the relaxations on one box}
     *
     * @param lower the box's lower bounds, by variable
     * @param upper its upper bounds
     * @param points finite points of the box, as {@code points[point][variable]}
     * @throws IllegalArgumentException if a size is wrong, the box is empty, or a point is outside it
     */
    public RelaxedBox evaluate(double[] lower, double[] upper, double[][] points) {
        return evaluateAll(new double[][] {lower}, new double[][] {upper}, new double[][][] {points})
                .getFirst();
    }

    /**
     * {@return the relaxations on each box of a batch, in order}
     *
     * @param lower the boxes' lower bounds, as {@code lower[box][variable]}
     * @param upper their upper bounds
     * @param points finite points of each box, as {@code points[box][point][variable]}
     * @throws IllegalArgumentException if a size is wrong, a box is empty, or a point is outside its box
     */
    public List<RelaxedBox> evaluateAll(double[][] lower, double[][] upper, double[][][] points) {
        if (upper.length != lower.length || points.length != lower.length) {
            throw new IllegalArgumentException("lower, upper and points must have one entry for each box");
        }
        if (lower.length == 0) {
            return List.of();
        }
        RelaxedBox[] boxes = new RelaxedBox[lower.length];
        try (Workers workers = new Workers(Math.min(threads, boxes.length))) {
            BoxRelaxer[] relaxers = new BoxRelaxer[workers.count()];
            Arrays.setAll(relaxers, _ -> new BoxRelaxer(tape));
            workers.forEach(boxes.length, (worker, box) -> {
                check(box, lower[box], upper[box], points[box]);
                boxes[box] = relaxers[worker].relax(lower[box], upper[box], points[box]);
            });
        }
        return List.of(boxes);
    }

    private void check(int box, double[] lower, double[] upper, double[][] points) {
        checkSize(box, lower);
        checkSize(box, upper);
        for (int j = 0; j < lower.length; j++) {
            if (!(lower[j] <= upper[j])) {
                throw new IllegalArgumentException("box " + box + " is empty in variable " + j);
            }
        }
        for (int i = 0; i < points.length; i++) {
            checkSize(box, points[i]);
            for (int j = 0; j < lower.length; j++) {
                double x = points[i][j];
                if (!(lower[j] <= x && x <= upper[j] && Double.isFinite(x))) {
                    throw new IllegalArgumentException("point " + i + " is outside box " + box + " in variable " + j);
                }
            }
        }
    }

    private void checkSize(int box, double[] coordinates) {
        if (coordinates.length != tape.variableCount()) {
            throw new IllegalArgumentException("box " + box + " has " + coordinates.length + " coordinates where "
                    + tape.variableCount() + " variables need them");
        }
    }
}
