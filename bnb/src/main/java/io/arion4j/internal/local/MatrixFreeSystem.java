package io.arion4j.internal.local;

/**
 * A Newton system that is never formed, for problems too large to factor: truncated conjugate gradients over
 * Hessian-vector products, in memory proportional to the tape.
 */
final class MatrixFreeSystem extends NewtonSystem {
    private static final int MAX_ITERATIONS = 200;

    /** The share of the squared residual that may be left. It is small because D spreads the spectrum widely. */
    private static final double TOLERANCE = 1e-20;

    private final int size;
    private final double[] diagonal;
    private final double[] diagonalEstimate;
    private final double[] preconditioner;
    private final double[] residual;
    private final double[] direction;

    MatrixFreeSystem(Nlp nlp) {
        super(nlp);
        size = nlp.variableCount;
        diagonal = new double[size];
        diagonalEstimate = new double[nlp.slotCount()];
        preconditioner = new double[size];
        residual = new double[size];
        direction = new double[size];
    }

    /** Estimates the matrix's diagonal by a reverse sweep that leaves out all cross terms. */
    @Override
    void assemble() {
        Derivatives graph = nlp.derivatives;
        System.arraycopy(squares, 0, diagonalEstimate, 0, squares.length);
        for (int slot = squares.length - 1; slot >= size; slot--) {
            double own = Math.abs(adjoint[slot] * graph.pure[slot]);
            for (int edge = graph.firstEdge[slot]; edge < graph.firstEdge[slot + 1]; edge++) {
                double partial = graph.partial[edge];
                diagonalEstimate[graph.operand[edge]] += own + diagonalEstimate[slot] * partial * partial;
            }
        }
        nlp.effort.add(graph.sweepCost());
    }

    @Override
    boolean factor(double[] newDiagonal) {
        for (int j = 0; j < size; j++) {
            diagonal[j] = newDiagonal[j] == PINNED ? 0 : newDiagonal[j];
            preconditioner[j] = 1 / (newDiagonal[j] + diagonalEstimate[j]);
            if (!Double.isFinite(preconditioner[j])) {
                return false;
            }
        }
        return true;
    }

    @Override
    boolean solve(double[] rightSide, double[] step) {
        double norm = 0;
        for (int j = 0; j < size; j++) {
            step[j] = 0;
            residual[j] = rightSide[j];
            direction[j] = preconditioner[j] * residual[j];
            norm += residual[j] * direction[j];
        }
        double target = TOLERANCE * norm;
        for (int iteration = 0; iteration < MAX_ITERATIONS && norm > target && !nlp.effort.mustStop(); iteration++) {
            double[] product = multiply(direction);
            double curvature = 0;
            for (int j = 0; j < size; j++) {
                product[j] += diagonal[j] * direction[j];
                curvature += product[j] * direction[j];
            }
            if (!(curvature > 0)) {
                return false;
            }
            double length = norm / curvature;
            double previousNorm = norm;
            norm = 0;
            for (int j = 0; j < size; j++) {
                step[j] += length * direction[j];
                residual[j] -= length * product[j];
                norm += residual[j] * preconditioner[j] * residual[j];
            }
            double momentum = norm / previousNorm;
            for (int j = 0; j < size; j++) {
                direction[j] = preconditioner[j] * residual[j] + momentum * direction[j];
            }
            nlp.effort.add(7L * size);
        }
        return true;
    }
}
