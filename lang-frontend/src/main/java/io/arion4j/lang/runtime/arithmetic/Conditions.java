package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.formula.Choice;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Undecided;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Truth values that may depend on variables, and the choices that are made by them. */
public final class Conditions {
    /** Owns the expressions that came from a comparison. */
    private enum Mark {
        CONDITION
    }

    private Conditions() {}

    public static boolean isSymbolic(Object value) {
        return value instanceof Expr x
                && (x.owner() == Mark.CONDITION || (x.owner() instanceof Choice choice && choice.isCondition()));
    }

    private static boolean isTruth(Object value) {
        return value instanceof Boolean || isSymbolic(value);
    }

    private static Object of(Expr indicator) {
        if (indicator.isConstant()) {
            return indicator.value() == 1;
        }
        if (!indicator.isCall()) {
            indicator.setOwner(Mark.CONDITION);
        }
        return indicator;
    }

    /** Whether the variables' bounds, as they are now, rule a condition out. */
    public static boolean isImpossible(Object condition) {
        if (!(condition instanceof Expr test)) {
            return condition.equals(false);
        }
        Enclosure box = new Enclosure(symbol -> Unknown.of(symbol).range());
        return box.of(new Expansion(box).of(test)).upper() < 1;
    }

    /** Whether comparing the two gives a symbolic condition. */
    public static boolean areOpen(Object a, Object b) {
        return (varies(a) && Values.isScalar(b)) || (varies(b) && Values.isScalar(a));
    }

    private static boolean varies(Object value) {
        return value instanceof Expr x && !x.isConstant();
    }

    static Object atMost(Object a, Object b) {
        if (Arithmetic.is(a, Double.NEGATIVE_INFINITY) || Arithmetic.is(b, Double.POSITIVE_INFINITY)) {
            return true;
        }
        if (Arithmetic.is(a, Double.POSITIVE_INFINITY) || Arithmetic.is(b, Double.NEGATIVE_INFINITY)) {
            return false;
        }
        return of(Piecewise.atMost(Arithmetic.lift(a, b), Arithmetic.lift(b, a)));
    }

    public static Object not(Object a) {
        return isSymbolic(a) ? of(Piecewise.not(((Expr) a).current())) : (Object) !Values.truth(a);
    }

    public static Object and(Object a, Object b) {
        if (!isSymbolic(a)) {
            return Values.truth(a) ? requireTruth(b) : false;
        }
        return isSymbolic(b) ? of(Piecewise.and((Expr) a, (Expr) b)) : and(b, a);
    }

    public static Object or(Object a, Object b) {
        return not(and(not(a), not(b)));
    }

    private static Object requireTruth(Object value) {
        return isSymbolic(value) ? value : (Object) Values.truth(value);
    }

    /** {@code condition ? a : b}. A symbolic condition chooses among numbers, and within arrays and tuples of one size. */
    public static Object choose(Object condition, Object a, Object b) {
        if (!isSymbolic(condition)) {
            return Values.truth(condition) ? a : b;
        }
        if (a instanceof Undecided || b instanceof Undecided) {
            return new Undecided();
        }
        if (a.equals(b)) {
            return a;
        }
        if (Values.isScalar(a) && Values.isScalar(b)) {
            Expr test = (Expr) condition;
            return Choice.of(test, Arithmetic.lift(a, test), Arithmetic.lift(b, test), isTruth(a) && isTruth(b));
        }
        boolean tuples = a instanceof Tuple x
                && b instanceof Tuple y
                && x.names().equals(y.names())
                && x.items().size() == y.items().size();
        if (!tuples && !(a instanceof NdArray x && b instanceof NdArray y && Arrays.equals(x.shape(), y.shape()))) {
            return new Undecided();
        }
        List<Object> items = new ArrayList<>();
        for (Object item : Values.items(a)) {
            items.add(choose(condition, item, Values.items(b).get(items.size())));
        }
        return a instanceof Tuple tuple
                ? new Tuple(items, tuple.names())
                : NdArray.collected(items, Values.array(a).shape());
    }
}
