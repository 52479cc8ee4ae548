package io.arion4j.internal.bound.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubgradientBoundersTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int COUNT = 60;

    private static LpCounts bound(Tape tape, String settings, List<Node> nodes) {
        try (Scenario scenario = new Scenario(settings)) {
            Bounder bounder = SubgradientBounders.create(tape, scenario.context);
            bounder.bound(nodes, INF);
            return bounder.lps();
        }
    }

    private static double[] bounds(String settings) {
        List<Node> nodes = Scenario.nodes(COUNT);
        bound(Scenario.TAPE, settings, nodes);
        return nodes.stream().mapToDouble(Node::bound).toArray();
    }

    private static long lpCount(String settings) {
        return bound(Scenario.TAPE, settings + " lp=simplex", Scenario.nodes(COUNT))
                .simplex();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=group", "method=group lp=pdlp", "method=group lp=simplex perform_scan=false",
                        "method=group points=nSimplex",
                "method=group num_eval_points=1", "method=kelley", "method=kelley lp=pdlp", "method=kelley lp=simplex"
            })
    void boundsHoldConvergeQuadraticallyAndIgnoreTheThreadCount(String settings) {
        double[] bounds = bounds(settings + " threads=1");
        for (int i = 0; i < COUNT; i++) {
            assertThat(bounds[i]).isFinite().isLessThanOrEqualTo(Scenario.objective(Scenario.feasiblePoint(i)) + 1e-15);
        }
        assertThat(bounds(settings + " threads=3")).isEqualTo(bounds);

        // The minimum is at x = 1.0838…, where 0.6·x − 1 = 2·(1/x − 1)/x². Ranges alone miss it by about the radius.
        double x = 1;
        for (int step = 0; step < 200; step++) {
            x -= 0.1 * (0.6 * x - 1 - 2 * (1 / x - 1) / (x * x));
        }
        double[] best = {x, -Math.PI / 2, 1 / x};
        Node node = Scenario.node(
                Arrays.stream(best).map(v -> v - 0.01).toArray(),
                Arrays.stream(best).map(v -> v + 0.007).toArray());
        bound(Scenario.TAPE, settings, List.of(node));
        assertThat(Scenario.objective(best) - node.bound()).isBetween(0.0, 5e-4);
        assertThat(node.point()).containsExactly(best, within(0.0101));
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=group", "method=group lp=pdlp", "method=kelley lp=simplex"})
    void emptyAndUnboundedBoxesGetWhatCanBeProven(String settings) {
        // The ranges allow x·z = 1 and x + y ≤ 4, but the first needs x ≥ 1 and the second x ≤ 0.9.
        Node empty = Scenario.node(new double[] {0.5, 3.1, 0.5}, new double[] {2, 4, 1});
        Node halfOpen = Scenario.node(new double[] {1, -INF, 0}, new double[] {2, INF, INF});
        Node whole = Scenario.node(new double[] {-INF, -INF, -INF}, new double[] {INF, INF, INF});
        bound(Scenario.TAPE, settings, List.of(empty, halfOpen, whole));
        assertThat(empty.bound()).isEqualTo(INF);
        assertThat(halfOpen.bound()).isBetween(-1.71, -0.7);
        assertThat(whole.bound()).isLessThan(-0.7);
        assertThat(Arrays.stream(whole.point())).allMatch(Double::isFinite);
    }

    @Test
    void aLinearModelIsOneExactLp() {
        TapeBuilder tape = new TapeBuilder(2);
        tape.constrain(tape.linear(1, new int[] {1, 0}, new double[] {2, 1}), 5, 9);
        tape.constrain(0, 1, 3);
        Tape linear = tape.build(tape.linear(7, new int[] {0, 1}, new double[] {1, 1}));
        Node root = Scenario.node(new double[] {0, 0}, new double[] {10, 10});
        assertThat(bound(linear, "method=kelley lp=pdlp", List.of(root))).isEqualTo(new LpCounts(1, 0, 0));
        assertThat(root.bound()).isBetween(9.5 - 1e-4, 9.5);
    }

    @Test
    void kelleysOptionsSetHowLongANodeStays() {
        assertThat(lpCount("method=kelley max_cuts=1 cut_max_iterations=5")).isEqualTo(COUNT);
        assertThat(lpCount("method=kelley cut_max_iterations=2")).isEqualTo(2 * COUNT);
        assertThat(lpCount("method=kelley cut_tolerance_abs=1e9")).isEqualTo(2 * COUNT);
        assertThat(lpCount("method=kelley cut_tolerance_rel=1e9")).isEqualTo(2 * COUNT);
        assertThat(lpCount("method=kelley")).isBetween(2L * COUNT + 1, 5L * COUNT);
    }

    @Test
    void morePointsAndTheScanTightenAConvexBound() {
        TapeBuilder tape = new TapeBuilder(2);
        int[] terms = IntStream.range(0, 2).map(j -> tape.curve(Curve.EXP, j)).toArray();
        Tape convex = tape.build(tape.linear(0, new int[] {terms[0], terms[1], 0, 1}, new double[] {1, 1, -1, -1}));
        double last = -INF;
        for (String settings :
                List.of("num_eval_points=4 perform_scan=false", "perform_scan=false", "perform_scan=true")) {
            Node node = Scenario.node(new double[] {-2, -3}, new double[] {3, 1});
            bound(convex, "method=group " + settings, List.of(node));
            assertThat(node.bound()).as(settings).isGreaterThan(last).isLessThanOrEqualTo(2);
            last = node.bound();
        }
        assertThat(last).isGreaterThan(1.9);
    }

    @Test
    void sobolPointsReachBeyondAThousandVariables() {
        TapeBuilder tape = new TapeBuilder(1100);
        Tape wide =
                tape.build(tape.linear(0, new int[] {tape.curve(Curve.POWER, 1099, 2), 1099}, new double[] {1, -1}));
        double[] upper = new double[1100];
        Arrays.fill(upper, 3);
        Node node = Scenario.node(new double[1100], upper);
        bound(wide, "method=group lp=pdlp num_eval_points=64", List.of(node));
        assertThat(node.bound()).isBetween(-0.6, -0.25);
    }

    @Test
    void aBatchIsSplitToFitMemoryAndAMethodThatCannotFitIsRefused() {
        assertThat(bounds("method=kelley max_cuts=4096")).isEqualTo(bounds("method=kelley max_cuts=100"));
        TapeBuilder tape = new TapeBuilder(200);
        Tape wide = tape.build(tape.curve(Curve.EXP, 0));
        assertThatThrownBy(() -> bound(wide, "method=group num_eval_points=1000000", List.of()))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("num_eval_points");
    }

    @Test
    void aSolveThatIsStoppedProvesNothingMore() {
        assertThat(bounds("method=group time_limit=0")).containsOnly(-INF);
    }
}
