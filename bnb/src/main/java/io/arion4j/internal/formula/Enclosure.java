package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.kernels.operator.Curve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ranges of expressions over a box, by interval arithmetic on the operations as they are written. */
public final class Enclosure {
    private final Function<Expr, Interval> box;
    private final Map<Expr, Interval> ranges = new HashMap<>();

    /** The pieces of the formulas that have been spliced over this box. */
    final Map<Expr, Splice> splices = new HashMap<>();

    private @Nullable WholeParts wholeParts;

    /** {@code box} gives the range of each variable. */
    public Enclosure(Function<Expr, Interval> box) {
        this.box = box;
    }

    public static Enclosure over(List<Problem.Variable> variables) {
        Map<Expr, Interval> bounds = new HashMap<>();
        for (Problem.Variable variable : variables) {
            bounds.put(variable.symbol(), new Interval(variable.lower(), variable.upper()));
        }
        return new Enclosure(symbol -> bounds.getOrDefault(symbol, Interval.ALL));
    }

    /** Lets formulas over this box add integer variables, which the problem must then take from {@code parts}. */
    public Enclosure adding(WholeParts parts) {
        wholeParts = parts;
        return this;
    }

    /** A variable that equals ⌊x⌋; null if none may be added, or if it would make x's domain the whole problem's. */
    @Nullable
    Expr wholePart(Expr x) {
        if (wholeParts == null || !isSafeThroughout(x)) {
            return null;
        }
        Problem.Variable whole = wholeParts.of(x, of(x));
        ranges.put(whole.symbol(), new Interval(whole.lower(), whole.upper()));
        return whole.symbol();
    }

    boolean isSafeThroughout(Expr expression) {
        return ExprGraph.inOrder(List.of(expression)).stream().allMatch(this::isSafe);
    }

    /** Holds every value that the expression takes where it is defined. */
    public Interval of(Expr expression) {
        for (Expr node : ExprGraph.inOrder(List.of(expression), ranges.keySet())) {
            ranges.put(node, image(node));
        }
        return known(expression);
    }

    /** Whether the node's own operation is sure to give a finite number, all over the box. */
    boolean isSafe(Expr node) {
        if (node.kind() != Expr.Kind.CURVE && node.kind() != Expr.Kind.POWER && node.kind() != Expr.Kind.DIVIDE) {
            return true;
        }
        Interval range = of(node);
        Interval first = known(node.operands().getFirst());
        Expr last = node.operands().getLast();
        return switch (node.kind()) {
            case DIVIDE -> !known(last).contains(0) && !known(last).isEmpty();
            case POWER ->
                last.isConstant()
                        ? (last.value() >= 0 && last.value() % 1 == 0)
                                || first.lower() > 0
                                || (first.lower() == 0 && last.value() > 0)
                        : first.lower() > 0 && range.isBounded();
            default ->
                node.curve() == Curve.ABS
                        || (range.isBounded()
                                && isDefined(node.curve(), first.lower())
                                && isDefined(node.curve(), first.upper()));
        };
    }

    private static boolean isDefined(Curve curve, double x) {
        return Double.isFinite(curve.value(Math.clamp(x, -1e300, 1e300), 0));
    }

    private Interval known(Expr node) {
        return Objects.requireNonNull(ranges.get(node));
    }

    private Interval image(Expr node) {
        if (node.operands().isEmpty()) {
            return node.isConstant() ? Interval.of(node.value()) : box.apply(node);
        }
        Interval a = known(node.operands().getFirst());
        Interval b = known(node.operands().getLast());
        if (a.isEmpty() || b.isEmpty()) {
            return Interval.EMPTY;
        }
        return switch (node.kind()) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negate());
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> power(a, b);
            case MIN -> new Interval(Math.min(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
            case MAX -> new Interval(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()));
            case NEGATE -> a.negate();
            case CURVE -> a.image(node.curve(), 0);
            case CONSTANT, VARIABLE -> Interval.ALL;
        };
    }

    private static Interval power(Interval base, Interval exponent) {
        if (exponent.lower() == exponent.upper()) {
            return exponent.lower() == 0 ? Interval.of(1) : base.image(Curve.POWER, exponent.lower());
        }
        return base.lower() > 0 ? base.image(Curve.LOG, 0).times(exponent).image(Curve.EXP, 0) : Interval.ALL;
    }
}
