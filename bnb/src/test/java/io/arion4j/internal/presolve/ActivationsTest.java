package io.arion4j.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.local.TapeEvaluator;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.TestModel;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class ActivationsTest {
    /** The function is applied to a linear sum, which presolve copies into its users, and to a nonlinear one. */
    private static void assertBecomes(Curve expected, UnaryOperator<Expr> spelt, DoubleUnaryOperator function) {
        for (int power = 1; power <= 3; power += 2) {
            TestModel model = new TestModel();
            Expr z = model.real(-2, 2)
                    .pow(power)
                    .times(0.7)
                    .minus(model.real(-2, 2).times(1.3))
                    .plus(0.1);
            Tape tape;
            try (SolveContext context = new SolveContext(Options.DEFAULTS, SolveMonitor.NONE)) {
                tape = Presolver.presolve(model.minimize(spelt.apply(z)), false, context)
                        .components()
                        .getFirst()
                        .exact;
            }
            assertThat(curvesOf(tape)).containsExactly(expected);
            TapeEvaluator values = new TapeEvaluator(tape);
            for (double x = -1.9; x < 2; x += 0.9) {
                values.evaluate(new double[] {x, 0.3});
                assertThat(values.value(tape.row(Tape.OBJECTIVE).slot()))
                        .isCloseTo(function.applyAsDouble(0.7 * Math.pow(x, power) - 0.29), within(1e-12));
            }
        }
    }

    private static List<Curve> curvesOf(Tape tape) {
        return IntStream.range(0, tape.slotCount())
                .filter(slot -> tape.opcode(slot) == Opcode.CURVE && tape.curve(slot) != Curve.POWER)
                .mapToObj(tape::curve)
                .toList();
    }

    private static Expr onePlusExp(Expr u) {
        return u.apply(Curve.EXP).plus(1);
    }

    @Test
    void sigmoidAndSoftplus() {
        assertBecomes(Curve.SIGMOID, z -> onePlusExp(z.times(-2)).plus(2).pow(-1), z -> 1 / (3 + Math.exp(-2 * z)));
        assertBecomes(Curve.SOFTPLUS, z -> onePlusExp(z).apply(Curve.LOG), z -> Math.log1p(Math.exp(z)));
    }

    @Test
    void swish() {
        assertBecomes(Curve.SWISH, z -> z.over(onePlusExp(z.times(-1.7))), z -> z / (1 + Math.exp(-1.7 * z)));
        assertBecomes(Curve.SWISH, z -> z.times(3).over(onePlusExp(z)), z -> 3 * z / (1 + Math.exp(z)));
    }

    @Test
    void gelu() {
        assertBecomes(
                Curve.GELU,
                z -> z.times(z.times(0.6).apply(Curve.ERF).plus(1).times(0.5)),
                z -> 0.5 * z * (1 + Erf.erf(0.6 * z)));
    }

    @Test
    void softsign() {
        assertBecomes(
                Curve.SOFTSIGN,
                z -> z.over(z.times(-3).apply(Curve.ABS).times(2).plus(5)),
                z -> z / (5 + 6 * Math.abs(z)));
    }

    @Test
    void aGateOfAnotherQuantityStays() {
        assertBecomes(Curve.SIGMOID, z -> z.over(onePlusExp(z.plus(1e-9))), z -> z / (1 + Math.exp(z + 1e-9)));
        assertBecomes(Curve.ERF, z -> z.times(z.apply(Curve.ERF).plus(2)), z -> z * (2 + Erf.erf(z)));
    }
}
