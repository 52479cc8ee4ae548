package io.arion4j.kernels.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitPointsTest {
    @Test
    void sobolsSequenceStartsAtTheCenter() {
        assertThat(new UnitPoints.Sobol(3).coordinates(2)).containsExactly(0.5, 0.75, 0.25, 0.5, 0.25, 0.75);
    }

    @Test
    void aDimensionBeyondTheLibrarysDiffersFromTheOneItRepeats() {
        double[] all = new UnitPoints.Sobol(16).coordinates(1001);
        double[] last = Arrays.copyOfRange(all, 16_000, 16_016);
        assertThat(last).startsWith(0.5).doesNotHaveDuplicates().isNotEqualTo(Arrays.copyOf(all, 16));
        assertThat(Arrays.stream(all)).allMatch(x -> x >= 0 && x < 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theSimplexIsRegularAndCentered(int n) {
        double[] points = new UnitPoints.Simplex().coordinates(n);
        for (int p = 1; p < n + 2; p++) {
            assertThat(distance(points, n, 0, p)).isCloseTo(0.35, within(1e-12));
            for (int q = 1; q < p; q++) {
                assertThat(distance(points, n, p, q)).isCloseTo(0.35 * Math.sqrt(2 + 2.0 / n), within(1e-12));
            }
        }
    }

    private static double distance(double[] points, int n, int p, int q) {
        return Math.sqrt(IntStream.range(0, n)
                .mapToDouble(j -> Math.pow(points[j * (n + 2) + p] - points[j * (n + 2) + q], 2))
                .sum());
    }
}
