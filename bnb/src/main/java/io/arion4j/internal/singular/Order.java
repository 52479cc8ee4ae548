package io.arion4j.internal.singular;

import io.arion4j.internal.interval.Interval;
import io.arion4j.kernels.operator.Curve;

/** The function exp(rate/t)·t^power·log(1/t)^logs of t > 0. Orders sort by their size as t goes to 0, the largest first. */
record Order(double rate, double power, double logs) implements Comparable<Order> {
    static final Order ONE = new Order(0, 0, 0);
    static final Order T = new Order(0, 1, 0);
    static final Order RECIPROCAL = new Order(0, -1, 0);
    static final Order LOG = new Order(0, 0, 1);

    /** An order with a logarithm is used only up to this t, where that logarithm is above 1. */
    static final double LOG_LIMIT = 0.3;

    /** Covers the rounding of the exponents as well. */
    private static final double ERROR = 1e-14;

    Order {
        // Adding zero turns −0 into 0.
        rate += 0.0;
        power += 0.0;
        logs += 0.0;
    }

    Order times(Order other) {
        return new Order(rate + other.rate, power + other.power, logs + other.logs);
    }

    Order raised(double exponent) {
        return new Order(rate * exponent, power * exponent, logs * exponent);
    }

    Order over(Order other) {
        return times(other.raised(-1));
    }

    boolean isPower() {
        return rate == 0 && logs == 0;
    }

    @Override
    public int compareTo(Order other) {
        return rate != other.rate
                ? Double.compare(other.rate, rate)
                : power != other.power ? Double.compare(power, other.power) : Double.compare(other.logs, logs);
    }

    /** The values for near ≤ t ≤ far, where near may be 0. */
    Interval range(double near, double far) {
        if (equals(ONE)) {
            return Interval.ONE;
        }
        Interval t = new Interval(near, far);
        Interval inverse = new Interval(1 / far, 1 / near).widened();
        Interval logarithm = new Interval(-StrictMath.log(far), -StrictMath.log(near));
        // t times the slope of the order's logarithm.
        Interval slope = inverse.times(Interval.of(-rate)).plus(Interval.of(power));
        if (logs != 0) {
            slope = slope.plus(new Interval(1 / logarithm.upper(), 1 / logarithm.lower()).times(Interval.of(-logs)));
        }
        Interval exponent =
                slope.lower() >= 0 || slope.upper() <= 0 ? logAt(near).hull(logAt(far)) : logOver(t);
        return exponent.apply(Curve.EXP, 0);
    }

    private Interval logAt(double t) {
        if (t > 0) {
            return logOver(Interval.of(t));
        }
        return compareTo(ONE) < 0 ? new Interval(1e3, Interval.INF) : new Interval(-Interval.INF, -1e3);
    }

    private Interval logOver(Interval t) {
        Interval logarithm = new Interval(StrictMath.log(t.lower()), StrictMath.log(t.upper()));
        Interval sum = share(rate, new Interval(Math.min(1 / t.upper(), 1e300), 1 / t.lower()))
                .plus(share(power, logarithm));
        return logs == 0
                ? sum
                : sum.plus(share(
                        logs, new Interval(StrictMath.log(-logarithm.upper()), StrictMath.log(-logarithm.lower()))));
    }

    private static Interval share(double weight, Interval values) {
        return values.times(Interval.of(weight)).times(new Interval(1 - ERROR, 1 + ERROR));
    }
}
