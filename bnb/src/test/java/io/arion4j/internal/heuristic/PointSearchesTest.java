package io.arion4j.internal.heuristic;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.PolyhedralBounder;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.TestModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each heuristic alone, on a root whose bounder has done enough work to pay for it. */
class PointSearchesTest {
    private static final int SIZE = 24;

    /** The incumbent's objective after the heuristic has run, from the given point if there is one. */
    private static double objectiveAfter(Heuristic.Factory factory, Problem problem, double... start) {
        Options options = Options.DEFAULTS
                .with(Options.THREADS, 1)
                .with(Catalog.option("symmetry").orElseThrow(), false);
        try (SolveContext context = new SolveContext(options, SolveMonitor.NONE)) {
            Presolved presolved = Presolver.presolve(problem, false, context);
            Component component = presolved.components().getFirst();
            Incumbent incumbent = new Incumbent(problem, presolved, 1e-6);
            Trials trials = new Trials(0, component, incumbent, context);
            if (start.length > 0) {
                assertThat(trials.evaluate(List.of(new Node(start, start, -INF, 0))))
                        .isNotNull();
            }
            Box box = new Box(component.lower, component.upper);
            PolyhedralBounder bounder = PolyhedralBounder.create(component, box, 0, context);
            Node root = box.node(-INF, 0);
            while (bounder.work() <= Allowance.Rank.SECONDARY.grace) {
                root = box.node(-INF, 0);
                bounder.bound(List.of(root), INF);
            }
            factory.create(trials).run(List.of(root), 1, box);
            return incumbent.objective();
        }
    }

    private static List<Expr> binaries(TestModel model, int count) {
        return IntStream.range(0, count).mapToObj(_ -> model.integer(0, 1)).toList();
    }

    /** Four of the points 0, 1, …, whose distances add up to least, are neighbours: 3·1 + 2·2 + 3. */
    @Test
    void localSearchSwapsUnderACountingRow() {
        TestModel model = new TestModel();
        List<Expr> chosen = binaries(model, SIZE);
        model.require(4, model.sum(SIZE, chosen::get), 4);
        Expr distances = model.sum(
                SIZE, i -> model.sum(i, j -> chosen.get(i).times(chosen.get(j)).times(i - j)));
        double[] spread =
                IntStream.range(0, SIZE).mapToDouble(j -> j % 7 == 0 ? 1 : 0).toArray();
        assertThat(objectiveAfter(LocalSearch::new, model.minimize(distances), spread))
                .isEqualTo(10);
    }

    /** Eight queens have no slack for rounding, but yield to propagation. Any placement has 28 for its sum of rows. */
    @Test
    void fixingPlacesQueens() {
        TestModel model = new TestModel();
        List<Expr> queen = binaries(model, 64);
        for (int line = 0; line < 15; line++) {
            int k = line;
            if (k < 8) {
                model.require(1, model.sum(8, j -> queen.get(8 * k + j)), 1);
                model.require(1, model.sum(8, i -> queen.get(8 * i + k)), 1);
            }
            model.require(-INF, model.sum(64, at -> queen.get(at).times(at / 8 + at % 8 == k ? 1 : 0)), 1);
            model.require(-INF, model.sum(64, at -> queen.get(at).times(at / 8 - at % 8 + 7 == k ? 1 : 0)), 1);
        }
        Problem problem = model.minimize(model.sum(64, at -> queen.get(at).times(Math.floorDiv(at, 8))));
        assertThat(objectiveAfter(FixAndPropagate::new, problem)).isEqualTo(28);
    }

    /** The LP turns the switch fully on, and leaves the curve to a local solve: x + y is least on xy = 2 at 2√2. */
    @Test
    void aWholePointIsCompleted() {
        TestModel model = new TestModel();
        Expr on = model.integer(0, 1);
        List<Expr> x = model.reals(2, 0, 4);
        model.require(0, x.get(0).times(x.get(1)).minus(on.times(2)), 0);
        Problem problem = model.minimize(x.get(0).plus(x.get(1)).minus(on.times(9)));
        assertThat(objectiveAfter(WholePoints::new, problem)).isCloseTo(2 * Math.sqrt(2) - 9, within(1e-5));
    }

    /** A demand of 1 at costs of 1 + k·x² for unit k ≥ 1 is best met by the first alone: two would cost 2 + 2/3. */
    @Test
    void aNonlinearDiveSwitchesUnitsOff() {
        TestModel model = new TestModel();
        List<Expr> on = binaries(model, 6);
        List<Expr> output = model.reals(6, 0, 1);
        model.require(1, model.sum(6, output::get), INF);
        for (int k = 0; k < 6; k++) {
            model.require(-INF, output.get(k).minus(on.get(k)), 0);
        }
        Problem problem = model.minimize(model.sum(
                6, k -> on.get(k).plus(output.get(k).pow(2).times(k + 1))));
        assertThat(objectiveAfter(NonlinearDiving::new, problem)).isCloseTo(2, within(1e-5));
    }
}
