package io.arion4j.internal.singular;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.singular.Series.Kind;
import io.arion4j.internal.singular.Series.Part;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The curves of a series. Each method returns null if it knows nothing. */
final class SeriesCurves {
    /** log L ≤ this·√L for L ≥ 1. */
    private static final double LOG_OVER_ROOT = 0.74;

    /** Faster exponentials are bounded by ones of this rate. */
    private static final double MAX_RATE = 1e100;

    private SeriesCurves() {}

    /** Whether the argument is outside the curve's domain for every t. */
    static boolean isUndefined(Curve curve, double parameter, Series u) {
        boolean needsSign = curve == Curve.LOG || curve == Curve.XLOGX || (curve == Curve.POWER && parameter % 1 != 0);
        return needsSign
                && !u.parts().isEmpty()
                && u.cutTo(1).parts().getFirst().coefficient().upper() < 0;
    }

    static @Nullable Series apply(Curve curve, double parameter, Series u) {
        return switch (curve) {
            case POWER -> power(u, parameter);
            case LOG -> log(u);
            case EXP -> exp(u);
            case LOG1P -> log(u.plus(u.constant(Interval.ONE, Kind.NUMBER)));
            case XLOGX -> u.range().contains(0) && !isPositive(u) ? null : times(u, log(u));
            case XEXP -> times(u, exp(u));
            case TAN -> quotient(Curve.SIN, Curve.COS, u);
            case TANH -> quotient(Curve.SINH, Curve.COSH, u);
            case SINH, COSH -> u.grows() ? hyperbolic(u, curve == Curve.SINH ? -1 : 1) : Taylor.of(curve, 0, u);
            case EXPM1 -> u.grows() ? plus(u.constant(Interval.of(-1), Kind.NUMBER), exp(u)) : Taylor.of(curve, 0, u);
            case ABS -> hasLevel(u) ? null : isPositive(u) ? u : isPositive(u.times(-1)) ? u.times(-1) : null;
            case SOFTPLUS -> u.grows() ? softplus(u) : Taylor.of(curve, 0, u);
            default -> u.grows() ? null : Taylor.of(curve, 0, u);
        };
    }

    private static boolean hasLevel(Series u) {
        return !u.grows() && !u.select(0).parts().isEmpty();
    }

    private static boolean isPositive(Series u) {
        return !u.parts().isEmpty()
                && u.cutTo(1).parts().getFirst().coefficient().lower() > 0;
    }

    private static @Nullable Series times(Series a, @Nullable Series b) {
        return b == null ? null : a.times(b);
    }

    private static @Nullable Series plus(Series a, @Nullable Series b) {
        return b == null ? null : a.plus(b);
    }

    private static @Nullable Series quotient(Curve above, Curve below, Series u) {
        Series numerator = u.grows() ? null : Taylor.of(above, 0, u);
        Series denominator = u.grows() ? null : Taylor.of(below, 0, u);
        return numerator == null || denominator == null ? null : times(numerator, power(denominator, -1));
    }

    private static @Nullable Series hyperbolic(Series u, double sign) {
        Series rising = exp(u);
        Series falling = exp(u.times(-1));
        return rising == null || falling == null ? null : rising.times(0.5).plus(falling.times(0.5 * sign));
    }

    /** softplus(u) = u + softplus(−u). */
    private static @Nullable Series softplus(Series u) {
        return isPositive(u) ? u.plus(u.constant(u.times(-1).range().apply(Curve.SOFTPLUS, 0), Kind.REMAINDER)) : null;
    }

    /** u = lead·ratio, where the ratio starts with 1 and stays positive. */
    private record Factored(Part lead, Series ratio) {
        static Factored of(Series u) {
            Part lead = u.parts().getFirst();
            Series one = u.constant(Interval.ONE, Kind.NUMBER);
            if (u.parts().size() > 1 && !lead.coefficient().contains(0)) {
                Part inverse =
                        new Part(lead.order().raised(-1), lead.coefficient().apply(Curve.POWER, -1), lead.kind());
                Series ratio =
                        one.plus(u.with(u.parts().subList(1, u.parts().size())).times(inverse));
                if (ratio.range().lower() > 0) {
                    return new Factored(lead, ratio);
                }
            }
            return new Factored(u.cutTo(1).parts().getFirst(), one);
        }
    }

    private static @Nullable Series power(Series u, double exponent) {
        if (u.parts().isEmpty()) {
            return exponent > 0 ? u : null;
        }
        if (exponent > 0
                && exponent % 1 == 0
                && hasLevel(u)
                && u.level().coefficient().contains(0)) {
            // The level cannot be factored out, and a polynomial has no need of that.
            return Taylor.of(Curve.POWER, exponent, u);
        }
        Factored factored = Factored.of(u);
        Part lead = factored.lead();
        Interval coefficient = lead.coefficient().image(Curve.POWER, exponent);
        Series ratio = Taylor.of(Curve.POWER, exponent, factored.ratio());
        return coefficient.isEmpty() || ratio == null
                ? null
                : ratio.times(new Part(lead.order().raised(exponent), coefficient, lead.kind()));
    }

    private static @Nullable Series log(Series u) {
        if (u.parts().isEmpty()) {
            return null;
        }
        Factored factored = Factored.of(u);
        Order order = factored.lead().order();
        Series level = u.constant(factored.lead().coefficient(), factored.lead().kind());
        Series ofLevel = Taylor.of(Curve.LOG, 0, level);
        if (ofLevel == null
                || ((order.power() != 0 || order.logs() != 0) && u.reach().far() > Order.LOG_LIMIT)) {
            return null;
        }
        Interval logOfLog = new Interval(0, LOG_OVER_ROOT).times(Interval.of(order.logs()));
        Series ofOrder = u.with(List.of(
                new Part(Order.RECIPROCAL, Interval.of(order.rate()), Kind.NUMBER),
                new Part(Order.LOG, Interval.of(-order.power()), Kind.NUMBER),
                new Part(Order.LOG.raised(0.5), logOfLog, Kind.REMAINDER)));
        return plus(ofOrder.plus(ofLevel), Taylor.of(Curve.LOG, 0, factored.ratio()));
    }

    private static @Nullable Series exp(Series u) {
        Series result = Taylor.of(Curve.EXP, 0, u.select(0).plus(u.select(1)));
        List<Part> wild = new ArrayList<>();
        for (Part part : u.select(-1).parts()) {
            Part factor = wild.isEmpty() ? exp(part) : null;
            if (factor == null) {
                wild.add(part);
            } else if (result != null) {
                result = result.times(factor);
            }
        }
        return result == null || wild.isEmpty() ? result : result.times(expOfWild(u.with(wild)));
    }

    /** The exponential of c/t or of c·log(1/t), which are orders themselves. */
    private static @Nullable Part exp(Part part) {
        Interval c = part.coefficient();
        boolean number = part.kind() == Kind.NUMBER && c.width() < Series.ROUNDING * c.magnitude();
        double middle = 0.5 * c.lower() + 0.5 * c.upper();
        if (part.order().equals(Order.RECIPROCAL) && number) {
            return new Part(new Order(middle, 0, 0), Interval.ONE, Kind.NUMBER);
        } else if (part.order().equals(Order.LOG) && c.upper() < Interval.INF) {
            return number
                    ? new Part(Order.T.raised(-middle), Interval.ONE, Kind.NUMBER)
                    : new Part(Order.T.raised(-c.upper()), new Interval(0, 1), Kind.REMAINDER);
        }
        return null;
    }

    /** If u ≥ a/t, then exp u is at least exp(a/t); likewise from above. */
    private static Part expOfWild(Series u) {
        Interval rates = u.times(new Part(Order.T, Interval.ONE, Kind.NUMBER)).range();
        if (rates.lower() > 0) {
            Order order = new Order(Math.min(rates.lower(), MAX_RATE), 0, 0);
            return new Part(order, new Interval(1, Interval.INF), Kind.REMAINDER);
        } else if (rates.upper() < 0) {
            return new Part(new Order(Math.max(rates.upper(), -MAX_RATE), 0, 0), new Interval(0, 1), Kind.REMAINDER);
        }
        return new Part(Order.ONE, u.range().apply(Curve.EXP, 0), Kind.REMAINDER);
    }
}
