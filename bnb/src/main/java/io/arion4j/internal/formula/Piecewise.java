package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Choices and jumps as formulas in the unit step. A condition is an expression that is 1 where it holds and 0
 * elsewhere. No variable and no tolerance is added, so a point on a threshold gets the value that Julia gives it.
 */
public final class Piecewise {
    private static final int IN_FIRST = 1;
    private static final int IN_SECOND = 2;
    private static final int IN_BOTH = IN_FIRST | IN_SECOND;

    /** Up to here whole numbers, and their sums, are exact. */
    private static final double MOST_WHOLE = 0x1p51;

    private Piecewise() {}

    /** a ≤ b. */
    public static Expr atMost(Expr a, Expr b) {
        return (isZero(a) ? b : b.minus(a)).apply(Curve.STEP);
    }

    public static Expr equal(Expr a, Expr b) {
        return and(atMost(a, b), atMost(b, a));
    }

    public static Expr not(Expr condition) {
        boolean negated = condition.kind() == Expr.Kind.SUBTRACT
                && isOne(condition.operands().getFirst());
        return negated
                ? condition.operands().getLast()
                : condition.graph().constant(1).minus(condition);
    }

    public static Expr and(Expr a, Expr b) {
        return a.times(b);
    }

    public static Expr or(Expr a, Expr b) {
        return not(and(not(a), not(b)));
    }

    /** {@code condition ? a : b}. Each needs to be defined only where it is chosen. */
    public static Expr choose(Expr condition, Expr a, Expr b, Enclosure box) {
        Interval truth = box.of(condition);
        if (a.equals(b) || (!truth.isEmpty() && (truth.lower() > 0 || truth.upper() < 1))) {
            return truth.lower() > 0 ? a : b;
        }
        if (Double.isInfinite(a.value()) || Double.isInfinite(b.value())) {
            throw new ModelException(
                    "a choice that depends on a variable cannot give an infinite value; exclude that case by a constraint");
        }
        Expr spliced = Splice.of(condition, a, b, box);
        if (spliced != null) {
            return spliced;
        }
        Map<Expr, Expr> images = new HashMap<>();
        exclusiveParts(condition, a, b).forEach((node, side) -> {
            List<Expr> operands = new ArrayList<>(node.operands());
            operands.replaceAll(operand -> images.getOrDefault(operand, operand));
            if (!box.isSafe(node)) {
                int place = node.kind() == Expr.Kind.DIVIDE ? 1 : 0;
                operands.set(
                        place,
                        blend(
                                side == IN_FIRST ? condition : not(condition),
                                operands.get(place),
                                harmlessOperand(node)));
            }
            images.put(node, node.graph().withOperands(node, operands));
        });
        return blend(condition, images.getOrDefault(a, a), images.getOrDefault(b, b));
    }

    /** c·a + (1 − c)·b. */
    private static Expr blend(Expr condition, Expr a, Expr b) {
        Expr first = isOne(a) ? condition : condition.times(a);
        Expr second = isOne(b) ? not(condition) : not(condition).times(b);
        return isZero(b) ? first : isZero(a) ? second : first.plus(second);
    }

    /**
     * The nodes that only one of a and b needs, operands first, each with its side. The walk goes down by id and ends
     * where all that is left is shared, so a long history that both sides build on costs nothing.
     */
    private static Map<Expr, Integer> exclusiveParts(Expr condition, Expr a, Expr b) {
        TreeMap<Expr, Integer> frontier = new TreeMap<>(Comparator.comparingInt(Expr::id));
        TreeMap<Expr, Integer> exclusive = new TreeMap<>(frontier.comparator());
        int open = mark(frontier, condition, IN_BOTH) + mark(frontier, a, IN_FIRST) + mark(frontier, b, IN_SECOND);
        while (open > 0) {
            Map.Entry<Expr, Integer> next = frontier.pollLastEntry();
            if (next.getValue() != IN_BOTH) {
                open--;
                exclusive.put(next.getKey(), next.getValue());
            }
            for (Expr operand : next.getKey().operands()) {
                open += mark(frontier, operand, next.getValue());
            }
        }
        return exclusive;
    }

    /** Notes that a side needs a node, and gives the change in the number of exclusive nodes on the frontier. */
    private static int mark(Map<Expr, Integer> frontier, Expr node, int side) {
        if (node.operands().isEmpty()) {
            return 0;
        }
        int before = frontier.getOrDefault(node, 0);
        frontier.put(node, before | side);
        return ((before | side) == IN_BOTH ? 0 : 1) - (before == 0 || before == IN_BOTH ? 0 : 1);
    }

    /** What an operation gets in place of its operand where its result is not used. */
    private static Expr harmlessOperand(Expr node) {
        boolean takesZero = node.kind() == Expr.Kind.CURVE
                ? Double.isFinite(node.curve().value(0, 0))
                : node.kind() == Expr.Kind.POWER && node.operands().getLast().value() > 0;
        return node.graph().constant(takesZero ? 0 : 1);
    }

    /** ⌊x⌋, a binary digit at a time: each step tells whether x reaches the sum so far plus the next power of two. */
    public static Expr floor(Expr x, Enclosure box) {
        Interval range = box.of(x);
        if (range.isEmpty() || x.isConstant()) {
            return x.isConstant() ? x.graph().constant(Math.floor(x.value())) : x;
        }
        if (range.lower() < -MOST_WHOLE || range.upper() > MOST_WHOLE) {
            Expr whole = range.lower() == range.upper() ? x : box.wholePart(x);
            if (whole == null) {
                throw new ModelException("this rounding needs an argument of bounded range; give its variables bounds");
            }
            return whole;
        }
        Expr sum = x.graph().constant(Math.floor(range.lower()));
        // One digit at least, so that the result is undefined where x is.
        long span = Math.max(1, (long) (Math.floor(range.upper()) - sum.value()));
        for (long digit = Long.highestOneBit(span); digit > 0; digit /= 2) {
            sum = sum.plus(atMost(sum.plus((double) digit), x).times((double) digit));
        }
        // This changes no value, and makes the relaxations tight where several digits are in doubt.
        return sum.max(x.plus(-1)).min(x);
    }

    public static Expr ceil(Expr x, Enclosure box) {
        return floor(x.negate(), box).negate();
    }

    /** Rounds toward zero. */
    public static Expr trunc(Expr x, Enclosure box) {
        return choose(atMost(x.graph().constant(0), x), floor(x, box), ceil(x, box), box);
    }

    /** The nearest whole number, and the even one of two. With k = ⌊x/2⌋, x − 2k is past 1/2, or has reached 3/2. */
    public static Expr round(Expr x, Enclosure box) {
        Expr even = floor(x.times(0.5), box).times(2);
        return even.plus(not(atMost(x, even.plus(0.5)))).plus(atMost(even.plus(1.5), x));
    }

    /** The angle of the point (x, y), from −π to π; 0 at the origin. Each formula divides by the larger coordinate. */
    public static Expr angle(Expr y, Expr x, Enclosure box) {
        Expr zero = x.graph().constant(0);
        Expr upward = atMost(zero, y).times(2).plus(-1);
        Expr flat = y.over(x)
                .apply(Curve.ATAN)
                .plus(not(atMost(zero, x)).times(upward).times(Math.PI));
        Expr steep = upward.times(Math.PI / 2).minus(x.over(y).apply(Curve.ATAN));
        if (!box.of(x).contains(0)) {
            return box.of(x).lower() > 0 ? y.over(x).apply(Curve.ATAN) : flat;
        }
        if (!box.of(y).contains(0)) {
            return steep;
        }
        Expr width = x.apply(Curve.ABS);
        Expr height = y.apply(Curve.ABS);
        return choose(not(atMost(height, width)), steep, zero, box)
                .plus(choose(and(atMost(height, width), not(atMost(width, zero))), flat, zero, box));
    }

    private static boolean isZero(Expr x) {
        return x.isConstant() && x.value() == 0;
    }

    private static boolean isOne(Expr x) {
        return x.isConstant() && x.value() == 1;
    }
}
