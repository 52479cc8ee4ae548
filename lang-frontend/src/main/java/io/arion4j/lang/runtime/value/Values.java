package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import java.util.ArrayList;
import java.util.List;

/** Reads values as numbers, truths and collections, or says why they are none. */
public final class Values {
    private Values() {}

    public static boolean isInteger(Object value) {
        return value instanceof Long || value instanceof Boolean;
    }

    public static boolean isNumber(Object value) {
        return value instanceof Double || isInteger(value) || value instanceof Rational;
    }

    /** Whether it is a number or a symbolic expression. */
    public static boolean isScalar(Object value) {
        return value instanceof Expr || isNumber(value);
    }

    public static boolean isArray(Object value) {
        return value instanceof NdArray || value instanceof Range || value instanceof AxisArray;
    }

    public static double number(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof Rational fraction) {
            return fraction.doubleValue();
        } else if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (value instanceof Expr expression) {
            if (expression.isConstant()) {
                return expression.value();
            }
            throw JuliaError.unsupported(
                    "a number is needed here, but " + Show.brief(value) + " depends on a decision variable",
                    "a bound that depends on a variable needs a constraint; after a solve, use value(x)");
        }
        throw expected("a number", value, isArray(value) ? "for each element, add a dot, as in f.(x)" : "");
    }

    public static long integer(Object value) {
        if (isInteger(value)) {
            return value instanceof Long whole ? whole : (long) number(value);
        }
        throw expected("an integer", value, value instanceof Double ? "/ gives a float: use ÷ or round(Int, x)" : "");
    }

    /** Julia's {@code Int(x)}. */
    public static long exactInteger(Object value) {
        if (isInteger(value)) {
            return integer(value);
        }
        double number = number(value);
        if (number != Math.rint(number) || Math.abs(number) >= 0x1p63) {
            throw new JuliaError(
                    "InexactError",
                    "Int64(" + Show.repr(number) + ")",
                    "use round(Int, x), or make the array hold floats");
        }
        return (long) number;
    }

    public static boolean truth(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        if (value instanceof Expr) {
            throw JuliaError.symbolicBranch("this condition");
        }
        throw new JuliaError(
                "TypeError", "non-boolean (" + Show.typeOf(value) + ") used in boolean context", "write a comparison");
    }

    /** What iterating gives. The list may be a view, and that of a range may be very long. */
    public static List<Object> items(Object value) {
        if (value instanceof Container container) {
            return container.items();
        } else if (value instanceof String text) {
            List<Object> characters = new ArrayList<>(Limits.elements(text.length()));
            for (int i = 0; i < text.length(); i++) {
                characters.add(text.charAt(i));
            }
            return characters;
        } else if (isScalar(value)) {
            return List.of(value);
        }
        throw JuliaError.noMethod("iterate", "", value);
    }

    /** The value itself if it is an array, or else its items in one. */
    public static NdArray array(Object value) {
        if (value instanceof NdArray array) {
            return array;
        } else if (value instanceof AxisArray container) {
            return container.data();
        } else if (value instanceof Generator generator) {
            return generator.collect();
        } else if (value instanceof Range range) {
            return new NdArray(range.elementType(), range.items(), range.items().size());
        }
        return NdArray.collected(items(value));
    }

    public static double[] numbers(Object value) {
        List<Object> items = items(value);
        double[] numbers = new double[Limits.elements(items.size())];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(items.get(i));
        }
        return numbers;
    }

    public static JuliaError expected(String what, Object found, String fix) {
        return new JuliaError(
                "TypeError", "expected " + what + ", got " + Show.brief(found) + " of type " + Show.typeOf(found), fix);
    }
}
