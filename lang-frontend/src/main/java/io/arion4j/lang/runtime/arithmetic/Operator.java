package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binary operators. As functions, they fold their arguments from the left. */
public enum Operator implements JuliaObject, Callable {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    POWER("^"),
    SOLVE("\\"),
    FRACTION("//"),
    QUOTIENT("÷"),
    REMAINDER("%"),
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    IDENTICAL("==="),
    DISTINCT("!=="),
    IN("in"),
    AND("&"),
    OR("|"),
    PAIR("=>");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public static @Nullable Operator named(String symbol) {
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        return symbol.equals("∈") ? IN : null;
    }

    public Object apply(Object a, Object b) {
        if ((a == Singleton.MISSING || b == Singleton.MISSING)
                && EnumSet.range(EQUAL, AT_LEAST).contains(this)) {
            return Singleton.MISSING;
        }
        return switch (this) {
            case ADD -> Arithmetic.add(a, b);
            case SUBTRACT -> Arithmetic.subtract(a, b);
            case MULTIPLY -> Arithmetic.multiply(a, b);
            case DIVIDE -> Arithmetic.divide(a, b);
            case POWER -> Arithmetic.power(a, b);
            case SOLVE -> Values.isScalar(a) ? Arithmetic.divide(b, a) : Factorizations.solve(a, Values.array(b));
            case FRACTION -> Rational.of(a).over(Rational.of(b));
            case QUOTIENT -> Arithmetic.quotient(a, b);
            case REMAINDER -> Arithmetic.remainder(a, b);
            case EQUAL -> equal(a, b);
            case UNEQUAL -> Conditions.not(equal(a, b));
            case LESS ->
                Conditions.areOpen(a, b) ? Conditions.not(Conditions.atMost(b, a)) : (Object) Comparison.less(a, b);
            case AT_MOST ->
                Conditions.areOpen(a, b)
                        ? Conditions.atMost(a, b)
                        : (Object) (Comparison.less(a, b) || Comparison.equal(a, b));
            case GREATER -> LESS.apply(b, a);
            case AT_LEAST -> AT_MOST.apply(b, a);
            case IDENTICAL -> Equality.identical(a, b);
            case DISTINCT -> !Equality.identical(a, b);
            case IN ->
                a instanceof Expr
                                && b instanceof Container choices
                                && choices.items().stream().allMatch(Values::isNumber)
                        ? choices.items().stream()
                                .map(choice -> equal(a, choice))
                                .reduce(false, Conditions::or)
                        : (Object) Comparison.contains(b, a);
            case AND ->
                Conditions.areOpen(a, b) ? Conditions.and(a, b) : bits(Values.integer(a) & Values.integer(b), a, b);
            case OR ->
                Conditions.areOpen(a, b) ? Conditions.or(a, b) : bits(Values.integer(a) | Values.integer(b), a, b);
            case PAIR -> new Pair(a, b);
        };
    }

    private static Object equal(Object a, Object b) {
        Interval interval = Unknown.intervalOf(a);
        if (interval != null && Unknown.intervalOf(b) != null) {
            return interval.equals(Unknown.intervalOf(b));
        }
        return Conditions.areOpen(a, b) && !Comparison.isByIdentity(a, b)
                ? Conditions.and(Conditions.atMost(a, b), Conditions.atMost(b, a))
                : (Object) Comparison.equal(a, b);
    }

    private static Object bits(long result, Object a, Object b) {
        return a instanceof Boolean && b instanceof Boolean ? (Object) (result != 0) : (Object) result;
    }

    @Override
    public Object call(Arguments arguments) {
        return arguments.passTo(symbol, new Fold(this));
    }

    private record Fold(Operator operator) implements Callable {
        @Override
        public Object call(Arguments arguments) {
            Object result = arguments.get(0);
            if (arguments.size() == 1) {
                Object right = result;
                return switch (operator) {
                    case SUBTRACT -> Arithmetic.negate(result);
                    case ADD, MULTIPLY -> result;
                    default -> new Builtin(operator.symbol, partial -> operator.apply(partial.get(0), right));
                };
            }
            for (Object operand :
                    operator == ADD || operator == MULTIPLY ? arguments.from(1) : List.of(arguments.get(1))) {
                result = operator.apply(result, operand);
            }
            return result;
        }
    }

    JuliaError mismatch(Object a, Object b) {
        boolean arrays = Values.isArray(a) || Values.isArray(b);
        String fix = arrays
                ? "to work on each element, use ." + symbol
                : a instanceof String && this == ADD ? "join strings with *" : "";
        return JuliaError.noMethod(symbol, fix, a, b);
    }

    @Override
    public Type type() {
        return Type.of("Function");
    }

    @Override
    public String show() {
        return symbol;
    }
}
