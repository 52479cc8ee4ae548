package io.arion4j.lang.runtime.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** When two values are one key of a dictionary, or one object. */
public final class Equality {

    private Equality() {}

    /** {@code a === b}. Other immutable values are records, so Java's equality is Julia's identity. */
    public static boolean identical(Object a, Object b) {
        if (a instanceof Struct x && b instanceof Struct y && !x.isMutable()) {
            return x.type().equals(y.type())
                    && x.fields().keySet().stream()
                            .allMatch(name -> identical(Fields.get(x, name), Fields.get(y, name)));
        }
        return b instanceof Undecided ? b.equals(a) : a.equals(b);
    }

    /** A Java object that is equal for the values that {@code isequal} takes as one, such as 1 and 1.0. */
    public static Object key(Object value) {
        if (value instanceof Double number) {
            return value.equals((double) number.longValue()) ? (Object) number.longValue() : value;
        } else if (value instanceof Rational fraction) {
            return key(fraction.doubleValue());
        } else if (value instanceof Undecided undecided) {
            return undecided.type();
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
}
