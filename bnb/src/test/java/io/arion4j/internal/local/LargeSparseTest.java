package io.arion4j.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeSparseTest {
    private static final int N = 3000;

    /** Σ (xᵢ − cᵢ)² on the unit sphere is least at c/‖c‖. Its one row would fill the whole matrix. */
    @Test
    void aLongRowGoesToTheBorder() {
        Model model = new Model(N, -2, 2);
        double[] centre = new Random(1).doubles(N, -1, 1).toArray();
        model.equal(model.sum(IntStream.range(0, N).map(j -> model.power(j, 2)).toArray()), 1);
        int objective = model.sum(IntStream.range(0, N)
                .map(j -> model.squaredDistance(j, centre[j]))
                .toArray());
        double norm = Math.sqrt(Arrays.stream(centre).map(c -> c * c).sum());
        LocalResult result = model.solve(objective, Model.filled(N, 0.1));
        Model.assertSolved(result, (norm - 1) * (norm - 1), "the sphere");
        assertThat(result.work()).isLessThan(100_000L * N);
    }

    /** With xₖ₊₁ = xₖ + uₖ from 0 to 1, Σ n·uₖ² is least at equal steps, where it is 1. */
    @Test
    void aChainCostsLinearWork() {
        Model model = new Model(2 * N + 1, -5, 5);
        model.bound(0, 0, 0);
        model.bound(N, 1, 1);
        for (int k = 0; k < N; k++) {
            model.equal(model.tape.linear(0, new int[] {k + 1, k, N + 1 + k}, new double[] {1, -1, -1}), 0);
        }
        int effort = model.sum(
                IntStream.range(0, N).map(k -> model.power(N + 1 + k, 2)).toArray());
        LocalResult result = model.solve(model.affine(0, N, effort), Model.filled(2 * N + 1, 0.5));
        Model.assertSolved(result, 1, "the chain");
        assertThat(result.work()).isLessThan(100_000L * N);
    }
}
