package io.arion4j.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.kernels.operator.Curve;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Nested choices on one variable are compared with the same choices made in Java, on and beside their thresholds. */
class SpliceTest {
    private final ExprGraph graph = new ExprGraph();
    private final Expr x = graph.variable("x");
    private final SplittableRandom random = new SplittableRandom(4);

    private record Twin(Expr formula, DoubleUnaryOperator java) {}

    @Test
    void theFormulaIsExact() {
        for (int trial = 0; trial < 400; trial++) {
            Interval range = new Interval(random.nextInt(-4, 1), random.nextInt(1, 5));
            Twin f = function(3);
            Evaluator spliced =
                    new Evaluator(List.of(new Expansion(new Enclosure(_ -> range)).of(f.formula())), List.of(x));
            for (double level = range.lower(); level <= range.upper(); level += 0.5) {
                for (double at : new double[] {level - 1e-9, level, level + 1e-9}) {
                    if (range.contains(at)) {
                        assertThat(spliced.evaluate(new double[] {at})[0])
                                .as("trial %d at %s", trial, at)
                                .isCloseTo(f.java().applyAsDouble(at), within(1e-6));
                    }
                }
            }
        }
    }

    private Twin function(int depth) {
        double a = random.nextInt(-3, 4);
        if (depth == 0) {
            return random.nextBoolean()
                    ? new Twin(x.times(a).plus(1), v -> a * v + 1)
                    : new Twin(x.plus(a).apply(Curve.SIN), v -> Math.sin(v + a));
        }
        Twin test = condition(random.nextInt(3));
        Twin yes = function(random.nextInt(depth));
        Twin no = function(depth - 1);
        return new Twin(
                Choice.of(test.formula(), yes.formula(), no.formula(), false),
                v -> (test.java().applyAsDouble(v) == 1 ? yes : no).java().applyAsDouble(v));
    }

    private Twin condition(int depth) {
        double level = random.nextInt(-3, 4);
        Expr limit = graph.constant(level);
        if (depth > 0) {
            Twin a = condition(depth - 1);
            Twin b = condition(0);
            return new Twin(
                    Piecewise.not(Piecewise.and(a.formula(), b.formula())),
                    v -> 1 - a.java().applyAsDouble(v) * b.java().applyAsDouble(v));
        }
        return switch (random.nextInt(6)) {
            case 4 ->
                new Twin(Piecewise.atMost(x.plus(-1).apply(Curve.ABS), limit), v -> Math.abs(v - 1) <= level ? 1 : 0);
            case 5 -> new Twin(Piecewise.equal(x.times(-2), limit), v -> -2 * v == level ? 1 : 0);
            case 0 -> new Twin(Piecewise.atMost(x, limit), v -> v <= level ? 1 : 0);
            case 1 -> new Twin(Piecewise.atMost(limit, x), v -> v >= level ? 1 : 0);
            case 2 -> new Twin(Piecewise.equal(x, limit), v -> v == level ? 1 : 0);
            default -> new Twin(Piecewise.atMost(x.apply(Curve.ABS), limit), v -> Math.abs(v) <= level ? 1 : 0);
        };
    }
}
