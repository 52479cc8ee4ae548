package io.arion4j.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseCholeskyTest {
    private static final int SIZE = 150;

    /** A matrix whose diagonal dominates has as many negative eigenvalues as negative entries there (Gershgorin). */
    @ParameterizedTest
    @ValueSource(ints = {0, 7, 100})
    void solvesASystemThatFillsInAndCountsItsNegativeEigenvalues(int pinned) {
        Random random = new Random(pinned);
        double[][] matrix = new double[SIZE][SIZE];
        List<int[]> pairs = new ArrayList<>();
        for (int k = 0; k < 5 * SIZE; k++) {
            int[] pair = random.ints(0, SIZE).distinct().limit(2).toArray();
            matrix[pair[0]][pair[1]] = random.nextDouble(-1, 1);
            matrix[pair[1]][pair[0]] = matrix[pair[0]][pair[1]];
            pairs.add(pair);
        }
        MinimumDegree ordering = Objects.requireNonNull(MinimumDegree.of(SIZE, SIZE, pairs, Double.MAX_VALUE));
        assertThat(ordering.firstDense).isBetween(30, SIZE - 30);

        SparseCholesky cholesky = new SparseCholesky(ordering, new Effort(() -> false));
        double[] diagonal = new double[SIZE];
        double[] expected = new double[SIZE];
        int negatives = 0;
        for (int i = 0; i < SIZE; i++) {
            System.arraycopy(matrix[i], 0, cholesky.beginRow(i), 0, SIZE);
            cholesky.endRow(i);
            diagonal[i] = i < pinned ? NewtonSystem.PINNED : i % 5 == 0 ? -30 : 30;
            expected[i] = i < pinned ? 0 : random.nextDouble(-1, 1);
            negatives += diagonal[i] < 0 ? 1 : 0;
        }
        double[] rightSide = new double[SIZE];
        for (int i = pinned; i < SIZE; i++) {
            rightSide[i] = diagonal[i] * expected[i];
            for (int j = 0; j < SIZE; j++) {
                rightSide[i] += matrix[i][j] * expected[j];
            }
        }

        assertThat(cholesky.factor(diagonal, negatives - 1)).isFalse();
        assertThat(cholesky.factor(diagonal, negatives + 1)).isFalse();
        assertThat(cholesky.factor(diagonal, negatives)).isTrue();
        double[] solution = new double[SIZE];
        cholesky.solve(rightSide, solution);
        assertThat(solution).containsExactly(expected, within(1e-13));
    }
}
