package io.arion4j.internal.wire;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.Statistics;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.TestModel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WireTest {
    private static final List<Subtree> NODES = List.of(
            new Subtree(-INF, 3, 0.125, 4, 2.5, new double[] {0, -0.0, 1, 2, -INF, 1, 0, 1, 9, INF}, Subtree.NO_LEGACY),
            new Subtree(1e-300, 4, 0, 0, 0.5, new double[] {0, 0, 1, 2, -INF, 1, 0, 1, 9, 7}, new byte[] {-1, 2}));

    @Test
    void aProblemKeepsItsOperationsAndItsBounds() {
        TestModel model = new TestModel();
        Expr x = model.real(-INF, 4);
        Expr n = model.integer(1, 9);
        model.real(0, 1);
        model.require(-1, x.minus(n).over(x.pow(n)), INF);
        model.require(2, new MutableExpr(call("tanh", x).min(n).negate()), 2);
        Problem copy = ProblemCodec.decode(
                ProblemCodec.encode(model.maximize(x.times(n).plus(0.25).max(x))));

        assertThat(new Evaluator(copy.expressions(), copy.symbols()).evaluate(new double[] {2, 3, 0}))
                .containsExactly(new double[] {6.25, -1.0 / 8, -Math.tanh(2)}, within(1e-15));
        assertThat(copy.maximize()).isTrue();
        assertThat(copy.variables())
                .extracting(v -> List.of(v.name(), v.lower(), v.upper(), v.integer()))
                .containsExactly(
                        List.of("x1", -INF, 4.0, false), List.of("x2", 1.0, 9.0, true), List.of("x3", 0.0, 1.0, false));
        assertThat(copy.constraints())
                .extracting(row -> List.of(row.lower(), row.upper()))
                .containsExactly(List.of(-1.0, INF), List.of(2.0, 2.0));
    }

    @Test
    void tasksAndOutcomesKeepEveryBit() {
        Task task = new Task(
                new Task.Site(2, 1, new double[] {-1, 1}, new double[] {0, 1}, INF),
                new Task.Quota(1L << 40, 5, 6, 1L << 33),
                3,
                -INF,
                new double[] {7, 8},
                true,
                false,
                new Task.Bounding(true, false, new double[] {9}),
                NODES);
        Statistics.Entry entry = new Statistics.Entry(Statistics.Kind.SEPARATOR, "some", 1, 0.5, 2);
        Outcome outcome = new Outcome(
                NODES,
                1,
                2,
                null,
                new Outcome.Account(
                        3, 4, true, new double[] {10}, new LpCounts(5, 6, 7), "cpu", List.of(entry), List.of("±")));

        assertThat(Task.decode(task.encode())).usingRecursiveComparison().isEqualTo(task);
        assertThat(Outcome.decode(outcome.encode())).usingRecursiveComparison().isEqualTo(outcome);
    }

    @Test
    void anEndThatTheLastBoxHasTooTakesOneBit() {
        Encoder once = new Encoder();
        Encoder often = new Encoder();
        Subtree.write(NODES.subList(0, 1), once);
        Subtree.write(Collections.nCopies(101, NODES.getFirst()), often);

        // Three doubles, three integers, and two bytes for ten flags.
        assertThat(often.finish().length - once.finish().length).isEqualTo(100 * (24 + 12 + 2));
    }

    @Test
    void legaciesBeyondTheRationStayBehind() {
        assertThat(Subtree.rationed(Collections.nCopies(4, NODES.getLast()).stream(), 5))
                .extracting(node -> node.legacy().length)
                .containsExactly(2, 2, 0, 0);
    }

    @Test
    void everyOptionSurvivesAsText() {
        for (Option<?> option : Catalog.options()) {
            Map.Entry<String, String> text = Options.DEFAULTS
                    .with(option, option.defaultValue())
                    .asText()
                    .getFirst();

            assertThat(Catalog.option(text.getKey()).orElseThrow().convert(text.getValue()))
                    .isEqualTo(option.defaultValue());
        }
    }
}
