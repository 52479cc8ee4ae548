package io.arion4j.lang.runtime;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.ArionContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Julia's kinds of equality and order. */
public final class Equality {
    /** The square root of the machine epsilon, which is the default relative tolerance of {@code ≈}. */
    public static final double DEFAULT_TOLERANCE = 0x1p-26;

    private Equality() {}

    /** {@code a == b}. As in JuMP, two variables are compared by identity, but not within an operator, which gets values. */
    public static boolean equal(Object a, Object b) {
        if (a instanceof Long && b instanceof Long) {
            return a.equals(b);
        }
        if (Values.isScalar(a) && Values.isScalar(b)) {
            return (isVariable(a)
                            && isVariable(b)
                            && !ArionContext.get().workspace().isInOperator())
                    ? a.equals(b)
                    : comparable(a) == comparable(b);
        }
        if (Values.isArray(a) && Values.isArray(b)) {
            return Arrays.equals(Values.array(a).shape(), Values.array(b).shape()) && equalItems(a, b);
        }
        return (a instanceof Tuple x && b instanceof Tuple y)
                ? x.names().equals(y.names()) && equalItems(a, b)
                : key(a).equals(key(b));
    }

    private static boolean isVariable(Object value) {
        return value instanceof Expr expression && expression.kind() == Expr.Kind.VARIABLE;
    }

    private static double comparable(Object value) {
        if (value instanceof Expr expression && !expression.isConstant()) {
            throw JuliaError.symbolicBranch("this comparison");
        }
        return Values.number(value);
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

    /** {@code a === b}. Immutable values are records, so Java's equality is Julia's identity. */
    public static boolean identical(Object a, Object b) {
        return a.equals(b);
    }

    /** A Java object that is equal for the values that {@code isequal} takes as one, such as 1 and 1.0. */
    public static Object key(Object value) {
        if (value instanceof Double number) {
            return value.equals((double) number.longValue()) ? (Object) number.longValue() : value;
        } else if (value instanceof Boolean) {
            return Values.integer(value);
        } else if (value instanceof Dict dict) {
            Map<Object, Object> entries = new HashMap<>();
            dict.pairs().forEach(pair -> entries.put(key(pair.first()), key(pair.second())));
            return entries;
        } else if (value instanceof JuliaSet set) {
            return new HashSet<>(keys("Set", set.items()));
        } else if (value instanceof Tuple || value instanceof Pair || Values.isArray(value)) {
            return keys(Values.isArray(value) ? "Array" : value.getClass().getName(), Values.items(value));
        } else if (value instanceof Struct struct && !struct.isMutable()) {
            return keys(struct.type().name(), struct.fields().values());
        }
        return value;
    }

    private static List<Object> keys(String tag, Iterable<Object> values) {
        List<Object> keys = new ArrayList<>();
        keys.add(tag);
        for (Object value : values) {
            keys.add(key(value));
        }
        return keys;
    }

    /** {@code member in collection}. */
    public static boolean contains(Object collection, Object member) {
        if (collection instanceof JuliaSet set) {
            return set.contains(member);
        }
        if (collection instanceof Range.Integers range && member instanceof Long number) {
            long distance = number - range.first();
            return distance % range.stride() == 0
                    && distance / range.stride() >= 0
                    && distance / range.stride() < range.length();
        }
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
                ? comparable(a) < comparable(b)
                : order(a, b) < 0;
    }

    /** The total order of {@code sort}, in which NaN comes last. */
    public static int order(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return x.compareTo(y);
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
