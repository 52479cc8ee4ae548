package io.arion4j.internal.singular;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.singular.Series.Kind;
import io.arion4j.internal.singular.Series.Part;
import io.arion4j.kernels.operator.Curve;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A curve of a series that stays bounded: f(c + r) = Σ f⁽ᵏ⁾(c)·rᵏ/k!, whose last derivative is taken between c and c + r. */
final class Taylor {
    private static final int DEGREE = 4;

    /** The curves whose higher derivatives are known here. The others get one, which is the mean value theorem. */
    private static final Set<Curve> KNOWN =
            Set.of(Curve.EXP, Curve.EXPM1, Curve.SIN, Curve.COS, Curve.SINH, Curve.COSH, Curve.POWER, Curve.LOG);

    private Taylor() {}

    /** Null if the curve is not smooth all the way from c to c + r. */
    static @Nullable Series of(Curve curve, double parameter, Series argument) {
        Part centre = argument.level();
        Series rest = argument.select(1);
        Interval way = centre.coefficient().plus(rest.range().hull(Interval.ZERO));
        double[] domain = new double[2];
        boolean inDomain = curve.preimage(way.lower(), way.upper(), parameter, -Interval.INF, Interval.INF, domain)
                && domain[0] == way.lower()
                && domain[1] == way.upper();
        int degree = rest.parts().isEmpty() ? 0 : KNOWN.contains(curve) ? DEGREE : 1;
        Interval last = coefficient(curve, parameter, degree, way);
        if (!inDomain || !(last.width() < Interval.INF)) {
            return null;
        }
        Series sum = degree == 0 ? rest : argument.constant(last, Kind.REMAINDER);
        for (int k = Math.max(degree - 1, 0); k >= 0; k--) {
            Interval value = coefficient(curve, parameter, k, centre.coefficient());
            boolean isRoot = centre.kind() == Kind.NUMBER
                    && value.lower() < 0
                    && value.upper() > 0
                    && Math.max(centre.coefficient().width(), value.width()) < Series.ROUNDING;
            sum = sum.times(rest).plus(argument.constant(isRoot ? Interval.ZERO : value, centre.kind()));
        }
        return sum;
    }

    /** f⁽ᵏ⁾(x)/k!. */
    private static Interval coefficient(Curve curve, double parameter, int k, Interval x) {
        if (k == 0) {
            return x.apply(curve, parameter);
        }
        double factor = 1;
        for (int i = 0; i < k; i++) {
            factor *= (curve == Curve.POWER ? parameter - i : curve == Curve.LOG && i > 0 ? -i : 1) / (i + 1);
        }
        int quarter = (k + (curve == Curve.COS ? 1 : 0)) % 4;
        Interval derivative =
                switch (curve) {
                    case EXP, EXPM1 -> x.apply(Curve.EXP, 0);
                    case SIN, COS ->
                        x.apply(quarter % 2 == 0 ? Curve.SIN : Curve.COS, 0).times(Interval.of(quarter < 2 ? 1 : -1));
                    case SINH, COSH -> x.apply((k % 2 == 0) == (curve == Curve.SINH) ? Curve.SINH : Curve.COSH, 0);
                    case POWER -> parameter == k ? Interval.ONE : x.apply(Curve.POWER, parameter - k);
                    case LOG -> x.apply(Curve.POWER, -k);
                    default -> slopes(curve, x);
                };
        return derivative.times(Interval.of(factor)).times(new Interval(1 - 1e-14, 1 + 1e-14));
    }

    private static Interval slopes(Curve curve, Interval x) {
        double[] slopes = new double[2];
        curve.slopeRange(x.lower(), x.upper(), 0, slopes);
        return new Interval(slopes[0], slopes[1]);
    }
}
