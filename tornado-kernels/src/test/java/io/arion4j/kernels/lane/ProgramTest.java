package io.arion4j.kernels.lane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ProgramTest {
    private static final int LANES = 100;

    private static void assertComputes(
            UnaryOperator<Value> function, DoubleUnaryOperator expected, DoubleUnaryOperator error, double reach) {
        Assembler assembler = new Assembler(_ -> false);
        SimdLanes lanes = new SimdLanes(assembler.assemble(List.of(function.apply(assembler.input()))), LANES);
        Random random = new Random(1);
        for (int run = 0; run < 100; run++) {
            Arrays.setAll(lanes.input(0), lane -> reach * Math.pow(random.nextDouble(-1, 1), 3));
            lanes.run(LANES, () -> false);
            for (int lane = 0; lane < LANES; lane++) {
                double x = lanes.input(0)[lane];
                assertThat(lanes.output(0)[lane])
                        .as("at %s", x)
                        .isCloseTo(expected.applyAsDouble(x), within(error.applyAsDouble(x)));
            }
        }
    }

    @Test
    void expAndSineAreWithinTheirStatedError() {
        assertComputes(Value::exp, StrictMath::exp, x -> Op.ERROR * StrictMath.exp(x), 700);
        assertComputes(x -> x.sine(0), StrictMath::sin, x -> Op.ERROR * (1 + Math.abs(x)), 10);
        assertComputes(x -> x.sine(Math.PI / 2), StrictMath::cos, x -> Op.ERROR * (1 + Math.abs(x)), 1e9);
    }

    @Test
    void foldingAndFusingKeepTheValue() {
        assertComputes(
                x -> Value.sum(
                                x.times(2),
                                x.square().times(-3),
                                Value.of(4),
                                x.negate().abs(),
                                x.times(-2).positivePart(),
                                x.max(Value.ONE))
                        .plus(x.times(3).times(x.plus(1)).times(0.5))
                        .minus(Value.of(2).over(x.square().times(2), 1))
                        .plus(x.times(-1e-60).times(1e-60).times(1e120).min(x.times(0.5)))
                        .plus(x.times(Value.ZERO).plus(x.step().choose(x.abs().sqrt(), x.nearestInteger()))),
                x -> 2 * x
                        - 3 * x * x
                        + 4
                        + Math.abs(x)
                        + Math.max(-2 * x, 0)
                        + Math.max(x, 1)
                        + 1.5 * x * (x + 1)
                        - 2 / (2 * x * x + 1)
                        + Math.min(-x, 0.5 * x)
                        + (x > 0 ? Math.sqrt(x) : Math.rint(x)),
                x -> 1e-13,
                5);
    }

    @Test
    void aChainReusesItsRegistersAndDropsWhatIsNotNeeded() {
        Assembler assembler = new Assembler(_ -> false);
        Value x = assembler.input();
        Value chain = x;
        for (int i = 0; i < 1000; i++) {
            chain = chain.times(x).plus(x);
            chain.sqrt();
        }
        Program program = assembler.assemble(List.of(chain));

        assertThat(program.length()).isEqualTo(1000);
        assertThat(program.registerCount()).isEqualTo(Program.NEAR_REGISTERS + 2);
    }
}
