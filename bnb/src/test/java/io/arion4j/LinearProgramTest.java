package io.arion4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearProgramTest {
    /** Meets a demand from three sources, of which the second can give {@code share} times what the first does. */
    private static LinearProgram blend(double demand, double share) {
        return LinearProgram.minimize(new double[] {1, 2, 5}, new double[3], new double[] {4, 10, 10})
                .equalTo(new double[] {1, 1, 1}, demand)
                .atMost(new double[] {-share, 1, 0}, 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "PDLP", "SIMPLEX"})
    void eachProgramGetsItsOwnOptimum(Settings.LpSolver solver) {
        List<LinearProgram> programs = IntStream.range(0, 40)
                .mapToObj(k -> blend(0.5 * k + 0.25, k % 2))
                .toList();
        List<LinearResult> results =
                LinearProgram.solveAll(programs, Settings.defaults().withLpSolver(solver));

        for (int k = 0; k < programs.size(); k++) {
            double demand = 0.5 * k + 0.25;
            double first = Math.min(demand, 4);
            double second = Math.min(demand - first, first * (k % 2));
            double third = demand - first - second;
            LinearResult result = results.get(k);
            assertThat(result.status()).isEqualTo(third > 10 ? Status.INFEASIBLE : Status.OPTIMAL);
            if (third <= 10) {
                double cost = first + 2 * second + 5 * third;
                assertThat(result.bound()).isBetween(cost - 1e-3, cost);
                assertThat(result.point()).containsExactly(new double[] {first, second, third}, within(1e-3));
            }
        }
    }

    @Test
    void aProgramThatWasNotReachedSaysSo() {
        LinearResult result = LinearProgram.solveAll(
                        List.of(blend(6, 1)), Settings.defaults().withTimeLimit(Duration.ZERO))
                .getFirst();

        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.bound()).isLessThanOrEqualTo(8);
    }

    @Test
    void misuseIsRefused() {
        List<LinearProgram> mixed = List.of(blend(1, 1), blend(1, 1).atLeast(new double[3], 0));

        assertThatIllegalArgumentException().isThrownBy(() -> LinearProgram.solveAll(mixed, Settings.defaults()));
        assertThatIllegalArgumentException().isThrownBy(() -> blend(Double.POSITIVE_INFINITY, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> blend(1, 1).atMost(new double[2], 0));
        assertThatThrownBy(() -> LinearProgram.solveAll(
                        mixed.subList(0, 1), Settings.defaults().withDevice("tornado")))
                .isInstanceOf(SolverException.class)
                .hasMessage("device does not apply to a batch of linear programs");
    }
}
