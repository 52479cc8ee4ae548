package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Definition;
import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Removes fixed variables, and variables that an equality a·x + f(others) = b defines. A defined variable stays if its
 * bounds say something and it is the operand of a nonlinear term: it is then worth branching on.
 */
final class Elimination extends Rewrite {
    /** The least share of its row's largest coefficient that a pivot may have. */
    private static final double PIVOT_SHARE = 1e-7;

    /** The most coefficients that substituting a variable may add to other rows. */
    private static final int MAX_FILL = 30;

    /** With at most this many degrees of freedom, the space of those is small enough to be worth any fill. */
    private static final int FEW_FREEDOMS = 100;

    private final Draft draft;
    private final Map<Term, Term> values = new HashMap<>();
    private final boolean[] nonlinear;
    private final int[] uses;

    /** The variables that must stay, those that this round's values use among them. */
    private final boolean[] needed;

    /** The variables that some equality gives as a nonlinear function, with no other variable beside them. */
    private final boolean[] explicit;

    private boolean hasFewFreedoms;

    private Elimination(Draft draft) {
        this.draft = draft;
        nonlinear = new boolean[draft.terms.size()];
        uses = new int[draft.terms.size()];
        needed = draft.kept.clone();
        explicit = new boolean[needed.length];
    }

    /** Removes the variables whose bounds meet. */
    static void removeFixed(Draft draft) {
        Elimination round = new Elimination(draft);
        for (int j : Draft.variablesIn(draft.inOrder())) {
            if (draft.lower[j] == draft.upper[j] && !draft.kept[j]) {
                round.define(draft.terms.variable(j), draft.terms.constant(draft.lower[j]));
            }
        }
        round.substitute();
    }

    /** Removes variables that equalities define, unless some have left in this round: no value may use another. */
    static void removeDefined(Draft draft) {
        if (draft.definitions.getLast().isEmpty() && draft.rows.stream().anyMatch(row -> row.lower() == row.upper())) {
            Elimination round = new Elimination(draft);
            round.solveEqualities();
            round.substitute();
        }
    }

    private void substitute() {
        if (!values.isEmpty()) {
            apply(draft);
        }
    }

    @Override
    Term replace(Term original, Term rebuilt) {
        return values.getOrDefault(original, rebuilt);
    }

    private void define(Term variable, Term value) {
        values.put(variable, value);
        draft.definitions.getLast().add(new Definition(variable.id, value));
    }

    private void solveEqualities() {
        for (Term term : draft.inOrder().reversed()) {
            for (Term operand : term.operands) {
                uses[operand.id]++;
                nonlinear[operand.id] |= nonlinear[term.id] || term.kind != Term.Kind.SUM;
            }
        }
        int equalities = 0;
        for (Row row : draft.rows) {
            if (row.lower() == row.upper()) {
                equalities++;
                if (isExplicit(row.body())) {
                    explicit[row.body().operands[0].id] = true;
                }
            }
        }
        hasFewFreedoms = Draft.variablesIn(draft.inOrder()).length - equalities <= FEW_FREEDOMS;
        TermRanges ranges = new TermRanges(draft);
        List<Row> rows = new ArrayList<>();
        for (Row row : draft.rows) {
            boolean equality = row.lower() == row.upper() && row.body().kind == Term.Kind.SUM;
            int pivot = equality ? pivotOf(row, ranges) : -1;
            Row kept = pivot < 0 ? row : solve(row, pivot);
            if (pivot < 0 || Double.isFinite(kept.lower()) || Double.isFinite(kept.upper())) {
                rows.add(kept);
            }
        }
        draft.rows = rows;
    }

    private static boolean isExplicit(Term body) {
        return body.kind == Term.Kind.SUM
                && body.operands.length > 1
                && body.operands[0].isVariable()
                && !body.operands[1].isVariable();
    }

    /** The position of the operand to solve for, or −1. */
    private int pivotOf(Row row, TermRanges ranges) {
        Term body = row.body();
        List<Term> otherTerms = new ArrayList<>();
        double largest = 0;
        for (int i = 0; i < body.operands.length; i++) {
            largest = Math.max(largest, Math.abs(body.weights[i]));
            if (values.containsKey(body.operands[i])) {
                return -1;
            } else if (!body.operands[i].isVariable()) {
                otherTerms.add(body.operands[i]);
            }
        }
        int[] inner = Draft.variablesOf(otherTerms);
        draft.terms.spend(inner.length);
        for (int j : inner) {
            if (values.containsKey(draft.terms.variable(j))) {
                return -1;
            }
        }
        RowRange range = new RowRange(body, ranges);
        int best = -1;
        double bestMerit = 0;
        for (int i = 0; i < body.operands.length && body.operands[i].isVariable(); i++) {
            int j = body.operands[i].id;
            double share = Math.abs(body.weights[i]) / largest;
            if (draft.integer[j] || needed[j] || share < PIVOT_SHARE || Arrays.binarySearch(inner, j) >= 0) {
                continue;
            }
            // Along a chain of many controls, each state would come to depend on all that went before.
            boolean staysSparse = hasFewFreedoms
                    || (nonlinear[j]
                            ? (long) uses[j] * (body.operands.length + inner.length) <= MAX_FILL
                            : uses[j] <= 2);
            boolean free = staysSparse && range.implies(i, row.lower(), draft.lower[j], draft.upper[j]);
            boolean cheap = !nonlinear[j] && (long) (uses[j] - 1) * body.operands.length <= MAX_FILL;
            boolean renaming = body.operands.length == 2 && otherTerms.isEmpty();
            // Taken from another row, a tiny y = f(x) would be lost to cancellation.
            double merit = (explicit[j] ? 0 : 8) + (nonlinear[j] ? 0 : 4) + (free ? 2 : 0) + share;
            if ((free || cheap || renaming) && merit > bestMerit) {
                bestMerit = merit;
                best = i;
            }
        }
        return best;
    }

    /** Defines the pivot, and returns the row that keeps it within its bounds. */
    private Row solve(Row row, int pivot) {
        Term body = row.body();
        Term variable = body.operands[pivot];
        Sum value = new Sum().addConstant((row.lower() - body.offset) / body.weights[pivot]);
        for (int i = 0; i < body.operands.length; i++) {
            if (i != pivot) {
                value.add(body.operands[i], -body.weights[i] / body.weights[pivot]);
            }
        }
        Term term = draft.terms.sum(value);
        for (int j : Draft.variablesOf(List.of(term))) {
            needed[j] = true;
        }
        define(variable, term);
        return new Row(
                term,
                draft.lower[variable.id],
                draft.upper[variable.id],
                row.precision().less(row.lower(), true).over(body.weights[pivot]));
    }

    /** The range of a sum, from which one operand can be left out. It guides choices, and need not be rigorous. */
    private static final class RowRange {
        private final Term body;
        private final End least;
        private final End most;

        RowRange(Term body, TermRanges ranges) {
            this.body = body;
            least = new End(body.operands.length, Double.NEGATIVE_INFINITY);
            most = new End(body.operands.length, Double.POSITIVE_INFINITY);
            for (int i = 0; i < body.operands.length; i++) {
                double a = body.weights[i] * ranges.lower(body.operands[i]);
                double b = body.weights[i] * ranges.upper(body.operands[i]);
                least.add(i, Math.min(a, b));
                most.add(i, Math.max(a, b));
            }
        }

        /** Whether body = level keeps an operand within the bounds, whatever the other operands are. */
        boolean implies(int operand, double level, double lower, double upper) {
            double a = (level - least.without(operand)) / body.weights[operand];
            double b = (level - most.without(operand)) / body.weights[operand];
            return Math.min(a, b) >= lower - 1e-9 && Math.max(a, b) <= upper + 1e-9;
        }
    }

    /** One end of a {@link RowRange}. */
    private static final class End {
        private final double[] parts;
        private final double infinity;
        private double finiteTotal;
        private int infiniteParts;

        End(int size, double infinity) {
            this.parts = new double[size];
            this.infinity = infinity;
        }

        void add(int operand, double part) {
            parts[operand] = part;
            finiteTotal += Double.isFinite(part) ? part : 0;
            infiniteParts += Double.isFinite(part) ? 0 : 1;
        }

        double without(int operand) {
            boolean finite = Double.isFinite(parts[operand]);
            return infiniteParts > (finite ? 0 : 1) ? infinity : finiteTotal - (finite ? parts[operand] : 0);
        }
    }
}
