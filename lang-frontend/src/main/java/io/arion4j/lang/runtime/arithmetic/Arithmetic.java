package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Values;

/** Julia's arithmetic on integers, floats, symbolic values and whole arrays. Integers wrap at 64 bits. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Object add(Object a, Object b) {
        if (Values.isInteger(a) && Values.isInteger(b)) {
            return Values.integer(a) + Values.integer(b);
        } else if (Values.isNumber(a) && Values.isNumber(b)) {
            return Rational.isExact(a, b)
                    ? Rational.of(a).plus(Rational.of(b))
                    : (Object) (Values.number(a) + Values.number(b));
        } else if (Values.isScalar(a) && Values.isScalar(b)) {
            return is(a, 0) ? lift(b, a) : is(b, 0) ? lift(a, b) : lift(a, b).plus(lift(b, a));
        }
        if (a instanceof Character letter && b instanceof Long shift) {
            return (char) (letter + shift);
        }
        return Matrices.elementwise(Operator.ADD, a, b);
    }

    public static Object subtract(Object a, Object b) {
        if (Values.isInteger(a) && Values.isInteger(b)) {
            return Values.integer(a) - Values.integer(b);
        } else if (Values.isNumber(a) && Values.isNumber(b)) {
            return Rational.isExact(a, b) ? add(a, negate(b)) : (Object) (Values.number(a) - Values.number(b));
        } else if (Values.isScalar(a) && Values.isScalar(b)) {
            return is(b, 0) ? lift(a, b) : lift(a, b).minus(lift(b, a));
        }
        if (a instanceof Character letter && b instanceof Character other) {
            return (long) (letter - other);
        }
        return Matrices.elementwise(Operator.SUBTRACT, a, b);
    }

    public static Object negate(Object a) {
        if (a instanceof Expr expression) {
            return expression.negate();
        } else if (a instanceof Double number) {
            return -number;
        } else if (Values.isNumber(a) || Values.isArray(a)) {
            return multiply(-1L, a);
        }
        throw JuliaError.noMethod("-", "", a);
    }

    public static Object multiply(Object a, Object b) {
        if (Values.isInteger(a) && Values.isInteger(b)) {
            return a instanceof Boolean x && b instanceof Boolean y
                    ? (Object) (x && y)
                    : (Object) (Values.integer(a) * Values.integer(b));
        } else if (Values.isNumber(a) && Values.isNumber(b)) {
            if (Rational.isExact(a, b)) {
                return Rational.of(a).times(Rational.of(b));
            }
            // false is a strong zero: false * Inf is 0.
            return a.equals(false) || b.equals(false) ? 0.0 : Values.number(a) * Values.number(b);
        } else if (Values.isScalar(a) && Values.isScalar(b)) {
            return is(a, 1) ? lift(b, a) : is(b, 1) ? lift(a, b) : lift(a, b).times(lift(b, a));
        } else if (isText(a) && isText(b)) {
            Limits.text((double) a.toString().length() + b.toString().length());
            return a.toString() + b;
        }
        return Matrices.multiply(a, b);
    }

    public static Object divide(Object a, Object b) {
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Rational.isExact(a, b)
                    ? Rational.of(a).over(Rational.of(b))
                    : (Object) (Values.number(a) / Values.number(b));
        } else if (Values.isScalar(a) && Values.isScalar(b)) {
            return is(b, 1) ? lift(a, b) : lift(a, b).over(lift(b, a));
        } else if (Values.isArray(a) && Values.isScalar(b)) {
            return Broadcast.apply(Operator.DIVIDE, a, b);
        }
        if (a instanceof NdArray && b instanceof NdArray matrix && matrix.rank() == 2) {
            return Matrices.transpose(Operator.SOLVE.apply(Matrices.transpose(b), Matrices.transpose(a)));
        }
        throw Operator.DIVIDE.mismatch(a, b);
    }

    public static Object power(Object a, Object b) {
        if (Values.isInteger(a) && Values.isInteger(b)) {
            return integerPower(Values.integer(a), Values.integer(b));
        } else if (a instanceof Rational base && Values.isInteger(b)) {
            return base.pow(Values.integer(b));
        } else if (Values.isNumber(a) && Values.isNumber(b)) {
            double base = Values.number(a);
            double exponent = Values.number(b);
            if (base < 0 && Double.isFinite(exponent) && exponent != Math.rint(exponent)) {
                throw new JuliaError(
                        "DomainError",
                        Show.repr(a) + " to the power " + Show.repr(b) + " is not real",
                        "the base of a fractional power must not be negative");
            }
            return exponent == 2 ? base * base : base == 1 ? 1.0 : StrictMath.pow(base, exponent);
        } else if (Values.isScalar(a) && Values.isScalar(b)) {
            return is(b, 1) ? lift(a, b) : lift(a, b).pow(lift(b, a));
        } else if (isText(a) && b instanceof Long count && count >= 0) {
            Limits.text((double) a.toString().length() * count);
            return a.toString().repeat(Limits.text((double) count));
        }
        return Matrices.power(a, b);
    }

    private static long integerPower(long base, long exponent) {
        if (exponent < 0 && Math.abs(base) != 1) {
            throw new JuliaError(
                    "DomainError",
                    "cannot raise the integer " + base + " to the negative power " + exponent,
                    "make the base a float: " + base + ".0");
        }
        long result = 1;
        long square = base;
        for (long rest = Math.abs(exponent); rest > 0; rest >>= 1) {
            result *= (rest & 1) == 1 ? square : 1;
            square *= square;
        }
        return result;
    }

    /** {@code a ÷ b}, which truncates. */
    public static Object quotient(Object a, Object b) {
        if (Values.isInteger(a) && Values.isInteger(b)) {
            return Values.integer(a) / divisor(b);
        }
        if (Rational.isExact(a, b)) {
            Rational ratio = Rational.of(a).over(Rational.of(b));
            return ratio.numerator() / ratio.denominator();
        }
        if (Conditions.areOpen(a, b)) {
            return Rounded.of("trunc", (Expr) divide(a, b));
        }
        return Math.rint((Values.number(a) - Values.number(a) % Values.number(b)) / Values.number(b));
    }

    /** {@code a % b}, which has the sign of a. */
    public static Object remainder(Object a, Object b) {
        if (Values.isInteger(a) && Values.isInteger(b)) {
            return Values.integer(a) % divisor(b);
        }
        return Conditions.areOpen(a, b) || Rational.isExact(a, b)
                ? subtract(a, multiply(b, quotient(a, b)))
                : (Object) (Values.number(a) % Values.number(b));
    }

    /** {@code mod(a, b)}, which has the sign of b. */
    public static Object modulo(Object a, Object b) {
        if (Conditions.areOpen(a, b)) {
            return subtract(a, multiply(b, Rounded.of("floor", (Expr) divide(a, b))));
        }
        Object remainder = remainder(a, b);
        double sign = Math.signum(Values.number(remainder)) * Math.signum(Values.number(b));
        return sign < 0 ? add(remainder, b) : sign == 0 ? subtract(remainder, remainder) : remainder;
    }

    private static long divisor(Object value) {
        if (Values.integer(value) == 0) {
            throw new JuliaError("DivideError", "integer division by zero", "");
        }
        return Values.integer(value);
    }

    /** The lesser, or else the greater, of two values. */
    public static Object extreme(boolean least, Object a, Object b) {
        if (Values.isScalar(a)
                && Values.isScalar(b)
                && !(Values.isInteger(a) && Values.isInteger(b))
                && !Rational.isExact(a, b)) {
            if (Values.isNumber(a) && Values.isNumber(b)) {
                return least
                        ? Math.min(Values.number(a), Values.number(b))
                        : Math.max(Values.number(a), Values.number(b));
            }
            double neutral = least ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            return is(a, neutral)
                    ? b
                    : is(b, neutral)
                            ? a
                            : least ? lift(a, b).min(lift(b, a)) : lift(a, b).max(lift(b, a));
        }
        return Comparison.less(b, a) == least ? b : a;
    }

    /** A number or a symbolic value as an expression of the graph. */
    public static Expr symbolic(Object value, ExprGraph graph) {
        if (value instanceof Expr expression) {
            return expression.current();
        }
        double number = Values.number(value);
        if (Double.isNaN(number)) {
            throw JuliaError.of("a coefficient of this expression is NaN", "check the data that it was computed from");
        }
        return graph.constant(number);
    }

    /** {@code value} as an expression, where it or {@code other} is one. */
    static Expr lift(Object value, Object other) {
        return value instanceof Expr expression ? expression.current() : symbolic(value, ((Expr) other).graph());
    }

    static boolean is(Object value, double number) {
        return Values.isNumber(value) && Values.number(value) == number;
    }

    private static boolean isText(Object value) {
        return value instanceof String || value instanceof Character;
    }
}
