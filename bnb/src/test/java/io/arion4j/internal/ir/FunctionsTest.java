package io.arion4j.internal.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
    /** The expected values are the textbook definitions, evaluated by mpmath. */
    private static final String CASES = """
            abs, -0.6, 0.6
            abs, 2, 2
            abs2, 0.6, 0.36
            acos, 0.6, 0.9272952180016123
            acosd, 0.6, 53.13010235415598
            acosh, 1.7, 1.123230982587296
            acot, -0.6, -1.030376826524313
            acotd, 0.6, 59.03624346792648
            acoth, 1.7, 0.6749633584745079
            acsc, 1.7, 0.6288749254950518
            acscd, 1.7, 36.03187907247056
            acsch, 0.6, 1.283795662743193
            arh, 0.6 2, 0.03567399334725239
            arh, 0.6 -2, 28.03162489452614
            arh, 0.6 0, 1
            asec, 1.7, 0.9419214012998448
            asecd, 1.7, 53.96812092752944
            asech, 0.6, 1.09861228866811
            asin, 0.6, 0.6435011087932844
            asind, 0.6, 36.86989764584402
            asinh, 0.6, 0.5688248987322475
            atan, 0.6, 0.5404195002705842
            atand, 0.6, 30.96375653207352
            atanh, 0.6, 0.6931471805599453
            bisigmoid, 0.6, 0.2913126124515909
            bnd, 0.6 0.5 2, 0.6
            cbrt, 0.6, 0.8434326653017492
            clamp, 0.6 2 3, 2
            cos, 0.6, 0.8253356149096783
            cosd, 0.6, 0.9999451693655121
            cosh, 0.6, 1.185465218242268
            cospi, 0.6, -0.3090169943749473
            cot, 0.6, 1.461695947078102
            cotd, 0.6, 95.48947517111338
            coth, 0.6, 1.862025521386666
            csc, 0.6, 1.771032196687725
            cscd, 0.6, 95.49471120671907
            csch, 0.6, 1.570712908935075
            deg2rad, 0.6, 0.01047197551196598
            elu, -2 1, -0.8646647167633873
            elu, -2 0.3, -0.2593994150290162
            elu, 900 2, 900
            erf, 0.6, 0.6038560908479259
            erfc, 0.6, 0.3961439091520741
            erfcinv, 0.6, 0.370807158593558
            erfinv, 0.6, 0.5951160814499948
            exp, 0.6, 1.822118800390509
            exp10, 0.6, 3.981071705534972
            exp2, 0.6, 1.515716566510398
            expm1, 0.6, 0.8221188003905089
            fma, 0.6 2 3, 4.2
            gelu, 0.6, 0.4354481293499558
            gelu_erf, 0.6, 0.4354481293499558
            gelu_tanh, 0.6, 0.4354151992308147
            hypot, 0.6 2.5, 2.570992026436488
            inv, 0.6, 1.666666666666667
            leaky_relu, -0.6, -0.006
            leaky_relu, 2, 2
            log, 0.6, -0.5108256237659907
            log10, 0.6, -0.2218487496163564
            log1p, 0.6, 0.4700036292457355
            log2, 0.6, -0.7369655941662062
            logcosh, 0.6, 0.1701352867780859
            lower_bnd, 0.6 -1, 0.6
            max, 0.6 2.5, 2.5
            maxsig, -0.6, 0.3543436937742045
            maxsig, 2, 2
            maxtanh, -0.6, -0.5370495669980353
            maxtanh, 2, 2
            min, 0.6 2.5, 0.6
            mm, 0.6 2 3, 0.3333333333333333
            muladd, 0.6 2 3, 4.2
            negative, -0.6, -0.6
            one, 0.6, 1
            param_relu, -2 0.3, -0.6
            param_relu, 2 1.5, 2
            pentanh, -0.6, -0.148885033623318
            pentanh, 2, 0.9640275800758169
            positive, 0.6, 0.6
            pow, 0.6 2.5, 0.278854800926934
            rad2deg, 0.6, 34.37746770784939
            relu, -0.6, 0
            relu, 2, 2
            sec, 0.6, 1.211628314512317
            secd, 0.6, 1.000054833641051
            sech, 0.6, 0.8435506876218066
            selu, -2 1.67 1.05, -1.5161895808446
            selu, 2 1.67 1.05, 2.1
            sigmoid, 0.6, 0.6456563062257954
            sign, -3, -1
            sin, 0.6, 0.5646424733950354
            sind, 0.6, 0.01047178411624579
            sinh, 0.6, 0.6366535821482412
            sinpi, 0.6, 0.9510565162951536
            softplus, 0.6, 1.037487950485886
            softsign, 0.6, 0.375
            sqr, 0.6, 0.36
            sqrt, 0.6, 0.7745966692414834
            step, 0, 1
            step, -1, 0
            swish, 0.6, 0.3873937837354773
            tan, 0.6, 0.6841368083416923
            tand, 0.6, 0.01047235832229719
            tanh, 0.6, 0.5370495669980353
            trilinear, 0.6 2 3, 3.6
            upper_bnd, 0.6 2.5, 0.6
            xabsx, 0.6, 0.36
            xexpax, 0.6 -2, 0.1807165271473213
            xexpax, 0.6 0, 0.6
            xlogx, 0.6, -0.3064953742595944
            zero, 0.6, 0
            """;

    /** A function is composed differently when its parameters are constant, and folded when every argument is. */
    @ParameterizedTest
    @CsvSource(textBlock = CASES)
    void hasItsValueWhicheverArgumentsAreConstant(String name, String arguments, double expected) {
        double[] values = Arrays.stream(arguments.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int symbolic = 0; symbolic <= values.length; symbolic++) {
            assertThat(evaluate(name, symbolic, values)).isCloseTo(expected, within(1e-14 * Math.abs(expected)));
        }
    }

    @Test
    void everyFunctionHasACase() {
        assertThat(CASES.lines().map(line -> line.substring(0, line.indexOf(','))))
                .containsAll(Functions.names());
    }

    @Test
    void aPointThatBreaksABoundHintIsUndefined() {
        assertThat(evaluate("positive", 1, 0)).isNaN();
        assertThat(evaluate("negative", 1, 0)).isNaN();
        assertThat(evaluate("bnd", 1, 0.5, 1, 2)).isNaN();
        assertThat(evaluate("bnd", 1, 2.5, 1, 2)).isNaN();
        assertThat(evaluate("bnd", 1, 2.5, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .isEqualTo(2.5);
    }

    @Test
    void aWrongCallIsNamed() {
        assertThatThrownBy(() -> evaluate("elu", 1, 1))
                .isInstanceOf(ModelException.class)
                .hasMessage("elu takes 2 arguments, not 1");
        assertThatThrownBy(() -> Functions.arity("gamma"))
                .isInstanceOf(ModelException.class)
                .hasMessage("there is no function named gamma");
    }

    /** Calls a function with variables for its first {@code symbolic} arguments and constants for the rest. */
    private static double evaluate(String name, int symbolic, double... values) {
        ExprGraph graph = new ExprGraph();
        List<Expr> arguments = IntStream.range(0, values.length)
                .mapToObj(i -> i < symbolic ? graph.variable("x" + i) : graph.constant(values[i]))
                .toList();
        return new Evaluator(List.of(Functions.apply(name, arguments)), arguments.subList(0, symbolic))
                .evaluate(values)[0];
    }
}
