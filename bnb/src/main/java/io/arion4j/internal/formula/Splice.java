package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Functions of one quantity u, each between two cuts of it. Their splice is stated without products, which is far easier to
 * bound: as the rise of each piece with u held between its cuts, plus a step at each cut for the jump there.
 *
 * @param pieces one more than there are cuts
 */
record Splice(Expr u, List<Cut> cuts, List<Expr> pieces) {
    /** Each piece is copied, so only small ones are taken. */
    static final int MOST_NODES = 400;

    /** Adding a value at a cut and taking it away again costs the digits of the sum beyond these. */
    private static final double LARGEST_VALUE = 1e6;

    /** The share of a value at a cut that rounding may leave in doubt. */
    private static final double DOUBT = 1e-8;

    /** How far, relative to a cut, a piece may rest from it: none, unless it has a 0/0 there. */
    private static final List<Double> RETREATS = List.of(0.0, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2);

    /** Beyond a cut a piece's argument is held at the cut, and moved by {@code retreat}. It has the value there. */
    private record End(double retreat, double value) {}

    /** {@code condition ? a : b}, or null if it is not of this kind. */
    static @Nullable Expr of(Expr condition, Expr a, Expr b, Enclosure box) {
        for (Thresholds thresholds = Thresholds.of(condition); thresholds != null; thresholds = thresholds.inner()) {
            Splice first = along(thresholds.u(), a, box);
            Splice second = along(thresholds.u(), b, box);
            if (first != null && second != null) {
                Splice joined = join(condition, thresholds.cuts(), first, second, box.of(thresholds.u()));
                Expr formula = joined.formula();
                if (formula != null && !joined.cuts.isEmpty()) {
                    box.splices.put(formula, joined);
                }
                return formula;
            }
        }
        return null;
    }

    /** The pieces of an earlier splice; or f as one piece, if it is small and reaches the variables only through u. */
    private static @Nullable Splice along(Expr u, Expr f, Enclosure box) {
        Splice known = box.splices.get(f);
        if (known != null && known.u.equals(u)) {
            return known;
        }
        Set<Expr> seen = new HashSet<>(Set.of(u));
        Deque<Expr> pending = new ArrayDeque<>(List.of(f));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (!node.isConstant() && seen.add(node)) {
                if (node.operands().isEmpty() || seen.size() > MOST_NODES) {
                    return null;
                }
                pending.addAll(node.operands());
            }
        }
        return new Splice(u, List.of(), List.of(f));
    }

    /** The condition is constant between neighbouring cuts, so one value of u tells which piece holds there. */
    private static Splice join(Expr condition, Set<Cut> switches, Splice a, Splice b, Interval range) {
        List<Cut> all = Stream.of(switches, a.cuts, b.cuts)
                .flatMap(Collection::stream)
                .distinct()
                .sorted()
                .filter(cut -> cut.isPassedBy(range.upper()) && !cut.isPassedBy(range.lower()))
                .toList();
        Expr probe = a.u.graph().variable("u");
        Evaluator test = new Evaluator(List.of(a.with(condition, probe)), List.of(probe));
        List<Cut> cuts = new ArrayList<>();
        List<Expr> pieces = new ArrayList<>();
        for (int k = 0; k <= all.size(); k++) {
            double value = k > 0
                    ? all.get(k - 1).firstAbove()
                    : all.isEmpty()
                            ? Math.min(Math.max(0, range.lower()), range.upper())
                            : all.getFirst().lastBelow();
            Splice chosen = test.evaluate(new double[] {value})[0] > 0.5 ? a : b;
            Expr piece = chosen.pieces.get((int)
                    chosen.cuts.stream().filter(cut -> cut.isPassedBy(value)).count());
            if (k == 0 || !piece.equals(pieces.getLast())) {
                cuts.addAll(all.subList(Math.max(0, k - 1), k));
                pieces.add(piece);
            }
        }
        return new Splice(a.u, cuts, pieces);
    }

    private @Nullable Expr formula() {
        Expr sum = null;
        double reached = 0;
        for (int k = 0; k < pieces.size(); k++) {
            Expr f = pieces.get(k);
            boolean isPoint = k > 0
                    && k < cuts.size()
                    && cuts.get(k - 1).level() == cuts.get(k).level();
            End left = k == 0 ? new End(0, 0) : end(f, cuts.get(k - 1), 1);
            End right = k == cuts.size() ? new End(0, 0) : end(f, cuts.get(k), -1);
            if (left == null || right == null || (isPoint && left.retreat() != 0)) {
                return null;
            }
            Expr own = with(f, isPoint ? u.graph().constant(cuts.get(k).level()) : held(k, left, right));
            if (sum != null) {
                own = own.plus(-left.value());
                own = left.value() == reached
                        ? own
                        : own.plus(cuts.get(k - 1).passedBy(u).times(left.value() - reached));
            }
            sum = sum == null ? own : own.isConstant() && own.value() == 0 ? sum : sum.plus(own);
            reached = right.value();
        }
        return sum;
    }

    /** u within the cuts of piece k. */
    private Expr held(int k, End left, End right) {
        Expr held = k == 0 ? u : u.max(u.graph().constant(cuts.get(k - 1).level()));
        held = k == cuts.size() ? held : held.min(u.graph().constant(cuts.get(k).level()));
        held = left.retreat() == 0 ? held : held.plus(retreat(cuts.get(k - 1), left.retreat()));
        return right.retreat() == 0 ? held : held.plus(retreat(cuts.get(k), right.retreat()));
    }

    /**
     * The distance beyond the cut, and 0 within. Clipping u changes no value. It makes the held argument a quantity of its own
     * to the solver, which then finds the 0/0 in it.
     */
    private Expr retreat(Cut cut, double distance) {
        Expr resting = u.graph().constant(cut.level() + distance);
        return (distance > 0 ? Piecewise.not(cut.passedBy(u.min(resting))) : cut.passedBy(u.max(resting)))
                .times(distance);
    }

    /** Where f rests beyond a cut: as near to it as f has a value that rounding does not spoil. {@code inward} is ±1. */
    private @Nullable End end(Expr f, Cut cut, int inward) {

        Expr probe = u.graph().variable("u");
        Expr alone = with(f, probe);
        Evaluator evaluator = new Evaluator(List.of(alone), List.of(probe));
        for (double share : RETREATS) {
            double retreat = inward * share * Math.max(1, Math.abs(cut.level()));
            double x = cut.level() + retreat;
            double value = evaluator.evaluate(new double[] {x})[0];
            Interval sure = new Enclosure(_ -> Interval.of(x)).of(alone);
            if (Double.isFinite(value) && sure.upper() - sure.lower() <= DOUBT * (1 + Math.abs(value))) {
                return Math.abs(value) <= LARGEST_VALUE ? new End(retreat, value) : null;
            }
        }
        return null;
    }

    private Expr with(Expr f, Expr replacement) {
        return u.graph().substitute(List.of(f), Map.of(u, replacement)).getFirst();
    }
}
