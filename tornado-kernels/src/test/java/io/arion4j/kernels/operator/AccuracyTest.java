package io.arion4j.kernels.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccuracyTest {
    private static final int ULPS = 6;

    private static final Map<Curve, DoubleUnaryOperator> STRICT = Map.ofEntries(
            Map.entry(Curve.EXP, StrictMath::exp),
            Map.entry(Curve.EXPM1, StrictMath::expm1),
            Map.entry(Curve.LOG, StrictMath::log),
            Map.entry(Curve.LOG1P, StrictMath::log1p),
            Map.entry(Curve.CBRT, StrictMath::cbrt),
            Map.entry(Curve.SIN, StrictMath::sin),
            Map.entry(Curve.COS, StrictMath::cos),
            Map.entry(Curve.TAN, StrictMath::tan),
            Map.entry(Curve.ASIN, StrictMath::asin),
            Map.entry(Curve.ATAN, StrictMath::atan),
            Map.entry(Curve.SINH, StrictMath::sinh),
            Map.entry(Curve.COSH, StrictMath::cosh),
            Map.entry(Curve.TANH, StrictMath::tanh));

    @Test
    void elementaryFunctionsMatchStrictMath() {
        STRICT.forEach((curve, strict) -> {
            Samples samples = new Samples(1);
            for (int i = 0; i < 30_000; i++) {
                double x = i % 4 == 0 ? samples.below(600_000) * (Math.PI / 2) : samples.number();
                checkClose(curve, x, curve.value(x, 0), strict.applyAsDouble(x), ULPS);
            }
            for (double x :
                    new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN, 1e308, 710.4}) {
                checkClose(curve, x, curve.value(x, 0), strict.applyAsDouble(x), ULPS);
            }
        });
    }

    @Test
    void powersMatchStrictMath() {
        Samples samples = new Samples(2);
        for (int i = 0; i < 100_000; i++) {
            double x = samples.number();
            double p = i % 2 == 0 ? samples.parameter(Curve.POWER) : samples.between(-30, 30);
            double expected = StrictMath.pow(x, p);
            if (Math.abs(expected) > 1e-300 || Double.isNaN(expected)) {
                checkClose("power " + p, x, Curve.POWER.value(x, p), expected, ULPS);
            }
        }
    }

    /** The expected values and slopes are from mpmath, at 60 digits. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            ASINH, -1e-09, -1e-09, 1.0
            ASINH, 3, 1.8184464592320668, 0.31622776601683794
            ASINH, 1e+200, 461.2101657793691, 1e-200
            ACOSH, 1.0000001, 0.0004472135919037347, 2236.067920945309
            ACOSH, 1e+200, 461.2101657793691, 1e-200
            ATANH, 1e-09, 1e-09, 1.0
            ATANH, -0.999999, -7.254328619247669, 500000.24998574716
            ERF, 1e-09, 1.1283791670955127e-09, 1.1283791670955126
            ERF, 0.49, 0.511668261188523, 0.8875257336732582
            ERF, -0.51, -0.5292436198411704, 0.8699515466721324
            ERF, 3, 0.9999779095030014, 0.00013925305194674786
            ERFC, -1, 1.8427007929497148, -0.4151074974205947
            ERFC, 0.7, 0.32219880616258156, -0.6912748604105386
            ERFC, 25.3, 2.293036860845902e-280, -1.1611815798116988e-278
            ERFINV, 1e-09, 8.86226925452758e-10, 0.886226925452758
            ERFINV, 0.49, 0.46586860023505733, 1.1010357360773564
            ERFINV, -0.51, -0.4881220505159588, 1.1246601471154765
            ERFINV, 0.999999, 3.458910737275499, 139146.31032670866
            ERFCINV, 1e-200, 21.37478304902626, -2.3366534180508823e+198
            ERFCINV, 0.8, 0.17914345462129164, -0.9151293475072344
            ERFCINV, 1.9, -1.1630871536766738, -3.4280428114518378
            SIGMOID, -600, 2.6503965530043108e-261, 2.6503965530043108e-261
            SIGMOID, 2, 0.8807970779778824, 0.10499358540350652
            SOFTPLUS, -50, 1.9287498479639178e-22, 1.9287498479639178e-22
            SOFTPLUS, 800, 800.0, 1.0
            SOFTSIGN, -3, -0.75, 0.0625
            SWISH, -50, -9.643749239819589e-21, -9.450874255023197e-21
            SWISH, 3, 2.8577223804672998, 1.0881041060151697
            GELU, -30.1, -7.292228326137134e-198, -2.194955407450478e-196
            GELU, 1.2, 1.0619163957339501, 1.1179535957581472
            ELU, -1e-09, -9.999999995e-10, 0.999999999
            ELU, 2, 2.0, 1.0
            LOGCOSH, 1e-09, 5e-19, 1e-09
            LOGCOSH, -0.9, 0.35983042996612885, -0.7162978701990245
            LOGCOSH, 900, 899.3068528194401, 1.0
            XLOGX, 1e-200, -4.6051701859880914e-198, -459.51701859880916
            XLOGX, 2, 1.3862943611198906, 1.6931471805599454
            XEXP, -50, -9.643749239819589e-21, -9.450874255023197e-21
            XEXP, 3, 60.256610769563004, 80.34214769275067
            ARRHENIUS, 0.0015, 2.9535572802661417e-290, 1.3126921245627294e-284
            ARRHENIUS, -3, 1.3956124250860895, 0.15506804723178771
            XABSX, -3, -9.0, 6.0
            """)
    void otherCurvesMatchReferenceValues(Curve curve, double x, double value, double slope) {
        checkClose(curve, x, curve.value(x, 0), value, ULPS);
        checkClose(curve, x, curve.slope(x, 0), slope, 2 * ULPS);
    }

    @ParameterizedTest
    @EnumSource
    void derivativesMatchDifferences(Curve curve) {
        Samples samples = new Samples(3);
        int checked = 0;
        for (int i = 0; i < 300; i++) {
            double p = samples.parameter(curve);
            double x = samples.between(-3, 3);
            double h = 1e-6;
            if (curve.curvature(x - 0.05, x + 0.05, p) != 0
                    && Math.abs(x) > 0.05
                    && Double.isFinite(curve.value(x - 0.05, p) + curve.value(x + 0.05, p))) {
                double slope = (curve.value(x + h, p) - curve.value(x - h, p)) / (2 * h);
                double second = (curve.slope(x + h, p) - curve.slope(x - h, p)) / (2 * h);
                assertThat(Math.abs(curve.slope(x, p) - slope)).isLessThan(1e-6 * (1 + Math.abs(slope)));
                assertThat(Math.abs(curve.secondDerivative(x, p) - second)).isLessThan(1e-6 * (1 + Math.abs(second)));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(50);
    }

    @ParameterizedTest
    @EnumSource
    void deviceCodeKnowsEachCurveByItsOrdinal(Curve curve) throws ReflectiveOperationException {
        assertThat(Formulas.class.getField(curve.name()).getInt(null)).isEqualTo(curve.id);
    }

    private static void checkClose(Object function, double x, double actual, double expected, int ulps) {
        boolean close = Double.isFinite(expected)
                ? Math.abs(actual - expected) <= ulps * Math.ulp(expected)
                : Double.compare(actual, expected) == 0;
        if (!close) {
            fail("%s at %s is %s, not %s", function, x, actual, expected);
        }
    }
}
