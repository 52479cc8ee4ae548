package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cuts of one quantity u at which alone a condition can change. */
record Thresholds(Expr u, Set<Cut> cuts) {
    /** Null unless every step of the condition compares the same quantity with a constant. */
    static @Nullable Thresholds of(Expr condition) {
        Set<Expr> quantities = new HashSet<>();
        Set<Cut> cuts = new TreeSet<>();
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(condition));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (node.isConstant() || !seen.add(node)) {
                continue;
            }
            if (node.kind() == Expr.Kind.CURVE && node.curve() == Curve.STEP) {
                Expr margin = node.operands().getFirst();
                List<Expr> sides = margin.kind() == Expr.Kind.SUBTRACT ? margin.operands() : List.of(margin);
                boolean falls = sides.getFirst().isConstant();
                boolean rises = sides.getLast().isConstant();
                quantities.add(falls ? sides.getLast() : rises ? sides.getFirst() : margin);
                cuts.add(new Cut(
                        falls
                                ? sides.getFirst().value() + 0.0
                                : rises ? sides.getLast().value() + 0.0 : 0,
                        falls));
            } else if (node.operands().isEmpty() || seen.size() > Splice.MOST_NODES) {
                return null;
            } else {
                pending.addAll(node.operands());
            }
        }
        return quantities.size() == 1 ? new Thresholds(quantities.iterator().next(), cuts) : null;
    }

    /** If u is |r|, or r combined with a constant by + − * or /, the same for r; otherwise null. */
    @Nullable
    Thresholds inner() {
        if (u.kind() == Expr.Kind.CURVE && u.curve() == Curve.ABS) {
            Set<Cut> both = new TreeSet<>(cuts);
            cuts.forEach(cut -> both.add(new Cut(0 - cut.level(), !cut.closedBelow())));
            return new Thresholds(u.operands().getFirst(), both);
        }
        List<Expr> moving =
                u.operands().stream().filter(operand -> !operand.isConstant()).toList();
        boolean affine =
                switch (u.kind()) {
                    case ADD, SUBTRACT, MULTIPLY, NEGATE -> moving.size() == 1;
                    case DIVIDE -> u.operands().getLast().isConstant();
                    default -> false;
                };
        if (!affine) {
            return null;
        }
        Expr probe = u.graph().variable("r");
        Evaluator map =
                new Evaluator(u.graph().substitute(List.of(u), Map.of(moving.getFirst(), probe)), List.of(probe));
        Set<Cut> found = new TreeSet<>();
        cuts.forEach(cut ->
                preimage(cut, r -> map.evaluate(new double[] {r})[0]).ifPresent(found::add));
        return new Thresholds(moving.getFirst(), found);
    }

    /** Where a monotone map passes a cut, to the last bit: by bisection over the doubles in their order. */
    private static Optional<Cut> preimage(Cut cut, DoubleUnaryOperator map) {
        long low = -Double.doubleToLongBits(Double.MAX_VALUE);
        long high = -low;
        boolean rises = cut.isPassedBy(map.applyAsDouble(ranked(high)));
        if (rises == cut.isPassedBy(map.applyAsDouble(ranked(low)))) {
            return Optional.empty();
        }
        while (low + 1 < high) {
            long middle = (low >> 1) + (high >> 1) + (low & high & 1);
            if (cut.isPassedBy(map.applyAsDouble(ranked(middle))) == rises) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of(cut.closedBelow() == rises ? new Cut(ranked(low), true) : new Cut(ranked(high), false));
    }

    private static double ranked(long rank) {
        return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
    }
}
