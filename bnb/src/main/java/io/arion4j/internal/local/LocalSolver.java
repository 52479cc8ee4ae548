package io.arion4j.internal.local;

import io.arion4j.kernels.tape.Tape;
import java.util.function.BooleanSupplier;

/**
 * Finds a local minimum of a tape within a box. A smooth problem with bounds alone goes to {@link ProjectedNewton}.
 * In any other, {@link Restoration} and {@link InteriorPoint} take turns: the first finds a feasible start, and later
 * polishes the second's answer or gives it a new start.
 *
 * <p>One solver serves one thread for any number of solves. A result depends only on that solve's arguments, unless
 * {@code mustStop} cuts it short.
 */
public final class LocalSolver {
    private static final int MAX_ROUNDS = 3;

    /** A barrier weight that keeps the iterates near a feasible start. */
    private static final double LIGHT_BARRIER = 1e-3;

    /** A barrier weight that can push the iterates out of a local minimum of the violation. */
    private static final double HEAVY_BARRIER = 1;

    /** How many units from its bounds the first start is. */
    private static final double FIRST_MARGIN = 1e-2;

    /** The same for projected steps, which need no room for a barrier. */
    private static final double PROJECTION_MARGIN = 1e-4;

    /** From a violation this large, as where an integration has blown up, Newton steps get nowhere. */
    private static final double HOPELESS = 1e60;

    private final Nlp nlp;
    private final Scaling scaling;
    private final Incumbent incumbent;
    private final StartingPoint startingPoint;
    private final ProjectedNewton projectedNewton;
    private final InteriorPoint interiorPoint;
    private final Restoration restoration;

    public LocalSolver(Tape tape, BooleanSupplier mustStop) {
        nlp = new Nlp(tape, new Effort(mustStop));
        incumbent = new Incumbent(nlp);
        startingPoint = new StartingPoint(nlp);
        scaling = new Scaling(nlp);
        NewtonSystem system = NewtonSystem.of(nlp);
        projectedNewton = new ProjectedNewton(nlp, scaling, system, incumbent);
        interiorPoint = new InteriorPoint(nlp, scaling, system, incumbent);
        restoration = new Restoration(nlp, scaling, system, incumbent);
    }

    /**
     * Solves from {@code start}, which may be infeasible, outside the box or outside a function's domain. Bounds may be
     * infinite or equal. No argument is modified.
     */
    public LocalResult solve(double[] lower, double[] upper, double[] start) {
        double[] x = new double[nlp.variableCount];
        for (int j = 0; j < x.length; j++) {
            // Math.clamp would reject the bounds [0.0, −0.0].
            x[j] = Math.min(upper[j], Math.max(lower[j], Double.isFinite(start[j]) ? start[j] : 0));
        }
        nlp.effort.reset();
        nlp.setBox(lower, upper, x);
        scaling.reset();
        incumbent.reset(x);
        nlp.evaluate(x);
        incumbent.offerInPassing(x);
        if (hasFreeVariable()) {
            if (nlp.rowCount > 0 || nlp.hasKinks) {
                solveConstrained(x);
            } else if (startingPoint.prepare(x, PROJECTION_MARGIN)) {
                projectedNewton.minimize(x);
                if (nlp.addCrossedDomains()) {
                    solveConstrained(x);
                }
            }
        }
        return incumbent.result();
    }

    private void solveConstrained(double[] x) {
        double margin = FIRST_MARGIN;
        if (!startingPoint.prepare(x, margin) || nlp.values.violation() > HOPELESS) {
            return;
        }
        boolean feasible = restoration.restore(x);
        for (int round = 0; round < MAX_ROUNDS && startingPoint.prepare(x, margin); round++, margin /= 10) {
            nlp.addCrossedDomains();
            boolean converged = interiorPoint.minimize(x, feasible ? LIGHT_BARRIER : HEAVY_BARRIER, margin);
            feasible = restoration.restore(x);
            boolean hopeless = !converged && !incumbent.isFeasible() && !nlp.addCrossedDomains();
            if (feasible ? converged : hopeless) {
                return;
            }
        }
    }

    private boolean hasFreeVariable() {
        for (int j = 0; j < nlp.variableCount; j++) {
            if (!nlp.isFixed(j)) {
                return true;
            }
        }
        return false;
    }
}
