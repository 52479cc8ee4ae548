package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * A basis in row form: n constraints that hold with equality, and the explicit inverse of the matrix of their normals.
 * Column p of the inverse is the edge along which constraint p moves and the others stay.
 */
final class ActiveSet {
    static final int INACTIVE = -1;

    private final Constraints constraints;
    private final int size;
    private final double[][] inverse;

    /** The constraint at each position. */
    final int[] member;

    /** The position of each constraint, or {@link #INACTIVE}. */
    int[] position;

    /** The normal of the constraint last passed to {@link #express}, as a combination of the active normals. */
    final double[] alpha;

    /** The edge last loaded by {@link #loadEdge}. */
    final double[] edge;

    /** Exchanges since the inverse was last exact. */
    int age;

    ActiveSet(Constraints constraints) {
        this.constraints = constraints;
        size = constraints.columns;
        inverse = new double[size][size];
        member = new int[size];
        position = new int[constraints.capacity()];
        alpha = new double[size];
        edge = new double[size];
    }

    /** Makes the variables' bounds the active set. */
    void reset() {
        for (int j = 0; j < size; j++) {
            Arrays.fill(inverse[j], 0);
            inverse[j][j] = 1;
            member[j] = j;
            position[j] = j;
        }
        Arrays.fill(position, size, constraints.count, INACTIVE);
        age = 0;
    }

    void admit(int constraint) {
        if (position.length <= constraint) {
            position = Arrays.copyOf(position, constraints.capacity());
        }
        position[constraint] = INACTIVE;
    }

    void renumber(int from, int to) {
        position[to] = position[from];
        if (position[to] != INACTIVE) {
            member[position[to]] = to;
        }
    }

    void express(int constraint) {
        Arrays.fill(alpha, 0);
        for (int k = constraints.start[constraint]; k < constraints.start[constraint + 1]; k++) {
            addScaled(alpha, constraints.value[k], inverse[constraints.index[k]]);
        }
    }

    /** Adds to {@code weights} the combination of active normals that equals {@code vector}. */
    void addExpansion(double[] vector, double[] weights) {
        for (int j = 0; j < size; j++) {
            if (vector[j] != 0) {
                addScaled(weights, vector[j], inverse[j]);
            }
        }
    }

    void loadEdge(int at) {
        for (int j = 0; j < size; j++) {
            edge[j] = inverse[j][at];
        }
    }

    /** Puts the expressed constraint in the position of the loaded edge. */
    void exchange(int entering, int at) {
        double reciprocal = 1 / alpha[at];
        for (int j = 0; j < size; j++) {
            if (edge[j] != 0) {
                double factor = edge[j] * reciprocal;
                addScaled(inverse[j], -factor, alpha);
                inverse[j][at] = factor;
            }
        }
        position[member[at]] = INACTIVE;
        member[at] = entering;
        position[entering] = at;
        age++;
    }

    /** target += factor · source, in a loop that the JIT compiler vectorizes. */
    static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
