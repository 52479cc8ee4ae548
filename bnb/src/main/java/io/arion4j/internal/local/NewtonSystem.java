package io.arion4j.internal.local;

import java.util.Arrays;

/** The linear system of a Newton step: (∇²L + JᵀDJ + diagonal)·step = right side, with D ≥ 0 diagonal. */
abstract sealed class NewtonSystem permits DirectSystem, MatrixFreeSystem {
    /** The diagonal entry that keeps a variable's step at zero. */
    static final double PINNED = Double.POSITIVE_INFINITY;

    final Nlp nlp;

    /** The adjoints of L. */
    final double[] adjoint;

    /** D, by the rows' slots. */
    final double[] squares;

    private final double[] product;

    NewtonSystem(Nlp nlp) {
        this.nlp = nlp;
        adjoint = new double[nlp.slotCount()];
        squares = new double[nlp.slotCount()];
        product = new double[nlp.slotCount()];
    }

    /** A direct system if each factorization is quick and small, and otherwise a matrix-free one. */
    static NewtonSystem of(Nlp nlp) {
        DirectSystem direct = DirectSystem.ifAffordable(nlp);
        return direct == null ? new MatrixFreeSystem(nlp) : direct;
    }

    /** Sets L = weight·f + multipliersᵀc and D, where the problem was last differentiated. */
    final void set(double weight, double[] multipliers, double[] rowWeights) {
        System.arraycopy(nlp.gradient(weight, multipliers), 0, adjoint, 0, adjoint.length);
        Arrays.fill(squares, 0);
        for (int i = 0; i < nlp.rowCount; i++) {
            squares[nlp.rowSlot[i]] += rowWeights[i];
        }
        assemble();
    }

    /** (∇²L + JᵀDJ)·vector. The next call overwrites it. */
    final double[] multiply(double[] vector) {
        nlp.derivatives.hessianProduct(adjoint, squares, nlp.tangents(vector), product);
        nlp.effort.add(2 * nlp.derivatives.sweepCost());
        return product;
    }

    /** Prepares whatever does not depend on the diagonal. */
    abstract void assemble();

    /** Sets the diagonal. False means that the matrix is not positive definite. */
    abstract boolean factor(double[] diagonal);

    /** Solves with the last diagonal. False means that the matrix has turned out not to be positive definite. */
    abstract boolean solve(double[] rightSide, double[] step);
}
