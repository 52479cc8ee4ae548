package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A choice between two functions of one quantity u, at a threshold t of that quantity. It is stated without products as
 * [a(min(u, t)) − a(t)] + [b(max(u, t)) − b(t)] + the step between a(t) and b(t), which is far easier to bound.
 */
final class Splice {
    /** Each piece is copied, so only small ones are taken. */
    private static final int MOST_NODES = 400;

    /** Adding a value at the threshold and taking it away again costs the digits of the sum beyond these. */
    private static final double LARGEST_VALUE = 1e6;

    /** Stands for the side of zero at which a piece such as x·log x ends. */
    private static final double NEXT_TO_ZERO = 1e-200;

    private Splice() {}

    /** {@code condition ? a : b}, or null if it is not of this kind. */
    static @Nullable Expr of(Expr condition, Expr a, Expr b) {
        if (condition.kind() != Expr.Kind.CURVE || condition.curve() != Curve.STEP) {
            Expr opposite = Piecewise.not(condition);
            return opposite.kind() == Expr.Kind.CURVE && opposite.curve() == Curve.STEP ? of(opposite, b, a) : null;
        }
        Expr margin = condition.operands().getFirst();
        boolean difference = margin.kind() == Expr.Kind.SUBTRACT;
        if (difference && margin.operands().getFirst().isConstant()) {
            return at(margin.operands().getLast(), margin.operands().getFirst().value(), condition, a, b, true);
        }
        boolean shifted = difference && margin.operands().getLast().isConstant();
        return at(
                shifted ? margin.operands().getFirst() : margin,
                shifted ? margin.operands().getLast().value() : 0,
                Piecewise.not(condition),
                b,
                a,
                false);
    }

    /** {@code isBelow ? low : high}. The threshold itself belongs to {@code low} if {@code closedBelow}. */
    private static @Nullable Expr at(Expr u, double t, Expr isBelow, Expr low, Expr high, boolean closedBelow) {
        if (dependOnlyOn(u, low, high)) {
            Piece first = Piece.of(low, u, true, t, closedBelow ? t : before(t));
            Piece second = Piece.of(high, u, false, t, closedBelow ? -before(-t) : t);
            return first == null || second == null
                    ? null
                    : first.rise().plus(second.rise()).plus(step(isBelow, first.anchor(), second.anchor()));
        }
        if (u.kind() != Expr.Kind.CURVE
                || u.curve() != Curve.ABS
                || !(t > 0)
                || !dependOnlyOn(u.operands().getFirst(), low, high)) {
            return null;
        }
        // |r| ≤ t is two thresholds of r.
        Expr r = u.operands().getFirst();
        Expr upper = r.graph().constant(t);
        Expr lower = r.graph().constant(-t);
        Expr right = at(
                r,
                t,
                closedBelow ? Piecewise.atMost(r, upper) : Piecewise.not(Piecewise.atMost(upper, r)),
                low,
                high,
                closedBelow);
        return right == null || !dependOnlyOn(r, high, right)
                ? null
                : at(
                        r,
                        -t,
                        closedBelow ? Piecewise.not(Piecewise.atMost(lower, r)) : Piecewise.atMost(r, lower),
                        high,
                        right,
                        !closedBelow);
    }

    private static double before(double t) {
        return t == 0 ? -NEXT_TO_ZERO : Math.nextDown(t);
    }

    private static Expr step(Expr isBelow, double below, double above) {
        return below == above
                ? isBelow.graph().constant(below)
                : isBelow.times(below).plus(Piecewise.not(isBelow).times(above));
    }

    /** Whether both are small, and reach the variables only through u. */
    private static boolean dependOnlyOn(Expr u, Expr a, Expr b) {
        Set<Expr> seen = new HashSet<>(Set.of(u));
        Deque<Expr> pending = new ArrayDeque<>(List.of(a, b));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (!node.isConstant() && seen.add(node)) {
                if (node.operands().isEmpty() || seen.size() > MOST_NODES) {
                    return false;
                }
                pending.addAll(node.operands());
            }
        }
        return true;
    }

    /** A function held to one side of a threshold: its value there, and its rise from there. */
    private record Piece(double anchor, Expr rise) {
        /** It ends at t, or else at {@code nearby} if it is undefined at t. */
        static @Nullable Piece of(Expr f, Expr u, boolean below, double t, double nearby) {
            double end = Double.isFinite(valueAt(f, u, t)) ? t : nearby;
            double anchor = valueAt(f, u, end);
            Expr limit = u.graph().constant(end);
            return Math.abs(anchor) <= LARGEST_VALUE
                    ? new Piece(
                            anchor,
                            with(f, u, below ? u.min(limit) : u.max(limit)).plus(-anchor))
                    : null;
        }

        private static double valueAt(Expr f, Expr u, double value) {
            Expr probe = u.graph().variable("u");
            return new Evaluator(List.of(with(f, u, probe)), List.of(probe)).evaluate(new double[] {value})[0];
        }

        private static Expr with(Expr f, Expr u, Expr replacement) {
            return u.graph().substitute(List.of(f), Map.of(u, replacement)).getFirst();
        }
    }
}
