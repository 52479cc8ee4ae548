package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Julia's equality and order. */
public final class Comparison {
    /** The square root of the machine epsilon, which is the default relative tolerance of {@code ≈}. */
    public static final double DEFAULT_TOLERANCE = 0x1p-26;

    private Comparison() {}

    /** {@code a == b}. As in JuMP, two variables are compared by identity, but not within an operator, which gets values. */
    public static boolean equal(Object a, Object b) {
        if (a instanceof Long && b instanceof Long) {
            return a.equals(b);
        }
        if (Values.isScalar(a) && Values.isScalar(b)) {
            return isByIdentity(a, b) ? a.equals(b) : comparable(a) == comparable(b) && tieBreak(a, b) == 0;
        }
        if (isSet(a) && isSet(b)) {
            return Equality.key(new JuliaSet(Values.items(a))).equals(Equality.key(new JuliaSet(Values.items(b))));
        }
        if (a instanceof Struct own && own.type().constructor() != null) {
            return Equality.identical(a, b);
        }
        if (Values.isArray(a) && Values.isArray(b)) {
            return Arrays.equals(Values.array(a).shape(), Values.array(b).shape()) && equalItems(a, b);
        }
        return (a instanceof Tuple x && b instanceof Tuple y)
                ? x.names().equals(y.names()) && equalItems(a, b)
                : Equality.key(a).equals(Equality.key(b));
    }

    private static boolean isSet(Object value) {
        return value instanceof JuliaSet || (value instanceof NdArray keys && keys.isUnordered());
    }

    static boolean isByIdentity(Object a, Object b) {
        return a instanceof Expr x
                && x.isVariable()
                && b instanceof Expr y
                && y.isVariable()
                && !ArionContext.get().isInOperator();
    }

    private static double comparable(Object value) {
        if (value instanceof Expr expression && !expression.isConstant()) {
            throw JuliaError.symbolicBranch("this comparison");
        }
        return Values.number(value);
    }

    /** Orders two numbers that round to one float, as 1//3 and 1/3 do. Julia compares their exact values. */
    private static int tieBreak(Object a, Object b) {
        return isFloat(a) && isFloat(b) ? 0 : exactly(a, b).compareTo(exactly(b, a));
    }

    private static boolean isFloat(Object number) {
        return number instanceof Long whole ? Math.abs((double) whole) < 0x1p53 : !(number instanceof Rational);
    }

    /** A number's numerator, times the other's denominator. */
    private static BigDecimal exactly(Object number, Object other) {
        BigDecimal numerator = number instanceof Rational || number instanceof Long
                ? BigDecimal.valueOf(Rational.of(number).numerator())
                : new BigDecimal(comparable(number));
        return other instanceof Rational fraction
                ? numerator.multiply(BigDecimal.valueOf(fraction.denominator()))
                : numerator;
    }

    private static boolean equalItems(Object a, Object b) {
        List<Object> left = Values.items(a);
        List<Object> right = Values.items(b);
        for (int i = 0; i < left.size() && left.size() == right.size(); i++) {
            if (!equal(left.get(i), right.get(i))) {
                return false;
            }
        }
        return left.size() == right.size();
    }

    /** {@code member in collection}. */
    public static boolean contains(Object collection, Object member) {
        Interval interval = Unknown.intervalOf(collection);
        if (interval != null) {
            return interval.contains(Values.number(member));
        }
        if (collection instanceof JuliaSet set) {
            return set.contains(member);
        }
        if (collection instanceof Range.Integers range && member instanceof Long number) {
            long distance = number - range.first();
            return distance % range.stride() == 0
                    && distance / range.stride() >= 0
                    && distance / range.stride() < range.length();
        }
        Meter.spend(Values.items(collection).size());
        for (Object item : Values.items(collection)) {
            if (equal(item, member)) {
                return true;
            }
        }
        return false;
    }

    /** {@code a < b}. */
    public static boolean less(Object a, Object b) {
        return (Values.isScalar(a) && Values.isScalar(b) && !(a instanceof Long && b instanceof Long))
                ? comparable(a) < comparable(b) || (comparable(a) == comparable(b) && tieBreak(a, b) < 0)
                : order(a, b) < 0;
    }

    /** The total order of {@code sort}, in which NaN and then {@code missing} come last. */
    public static int order(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return x.compareTo(y);
        } else if (a == Singleton.MISSING || b == Singleton.MISSING) {
            return Boolean.compare(a == Singleton.MISSING, b == Singleton.MISSING);
        } else if (Values.isScalar(a) && Values.isScalar(b)) {
            return Double.compare(comparable(a), comparable(b));
        } else if (a.getClass() == b.getClass()
                && (a instanceof String || a instanceof Character || a instanceof Symbol)) {
            return Show.print(a).compareTo(Show.print(b));
        } else if (a.getClass() == b.getClass() && a instanceof Container x && b instanceof Container y) {
            List<Object> left = x.items();
            List<Object> right = y.items();
            for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
                int order = order(left.get(i), right.get(i));
                if (order != 0) {
                    return order;
                }
            }
            return Integer.compare(left.size(), right.size());
        }
        throw JuliaError.noMethod(
                "isless",
                Values.isArray(a) || Values.isArray(b) ? "to compare each element, add a dot, as in .<" : "",
                a,
                b);
    }

    /** ‖a − b‖ ≤ max(atol, rtol · max(‖a‖, ‖b‖)). */
    public static boolean approximately(Object a, Object b, double atol, double rtol) {
        if (equal(a, b)) {
            return true;
        }
        double distance = length(Arithmetic.subtract(a, b));
        return Double.isFinite(distance) && distance <= Math.max(atol, rtol * Math.max(length(a), length(b)));
    }

    private static double length(Object value) {
        return Arrays.stream(Values.numbers(value)).reduce(0, Math::hypot);
    }
}
