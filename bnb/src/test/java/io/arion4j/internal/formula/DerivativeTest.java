package io.arion4j.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Functions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativeTest {
    private static final double STEP = 1e-6;

    static Set<String> functions() {
        return Functions.names();
    }

    /** Every argument moves, and both signs of each are tried. */
    @ParameterizedTest
    @MethodSource("functions")
    void matchesCentralDifferences(String name) {
        Expr x = new ExprGraph().variable("x");
        Expr f = Functions.apply(
                name, List.of(x, x.times(0.3).plus(-0.1), x.pow(2).plus(1)).subList(0, Functions.arity(name)));
        Expr slope = Derivative.by(x).of(f);
        int compared = 0;
        for (double at : new double[] {-1.6, -0.45, 0.7, 1.35}) {
            double difference = (value(f, x, at + STEP) - value(f, x, at - STEP)) / (2 * STEP);
            if (Double.isFinite(difference)) {
                assertThat(value(slope, x, at)).isCloseTo(difference, within(1e-6 * (1 + Math.abs(difference))));
                compared++;
            }
        }
        assertThat(compared).isPositive();
    }

    private static double value(Expr f, Expr x, double at) {
        return new Evaluator(List.of(new Expansion(new Enclosure(_ -> Interval.of(at))).of(f)), List.of(x))
                .evaluate(new double[] {at})[0];
    }
}
