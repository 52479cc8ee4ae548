package io.arion4j.internal.presolve;

import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An expression in canonical form. {@link Terms} shares equal ones, and numbers each after its operands. */
final class Term implements Comparable<Term> {
    enum Kind {
        /** The variable whose index is the id. */
        VARIABLE,
        /** offset + Σ weightᵢ·operandᵢ. With no operands it is a constant. */
        SUM,
        /** Π operandᵢ^weightᵢ. */
        PRODUCT,
        CURVE,
        MIN,
        MAX
    }

    private static final double BIG_M = 1e6;

    /** If more than one id in so many is wanted, placing the terms by id is faster than sorting them. */
    private static final int DENSE = 32;

    /** The most terms that {@link #isSmall} allows. */
    private static final int SMALL = 200;

    final int id;
    final Kind kind;
    final Term[] operands;
    final double[] weights;
    final double offset;

    /** The function of a {@link Kind#CURVE}, which is never a power. */
    final Curve curve;

    /** Whether the term takes only whole values. */
    final boolean whole;

    /** Whether it depends on integer variables alone. */
    final boolean discrete;

    /** Whether the term is a sum like 1 − y that a big M must not be multiplied into: M − M·y would swallow its neighbours. */
    private final boolean isSwitch;

    private final int hash;

    /** Set only while {@link #inOrder} runs. */
    private boolean collected;

    Term(
            int id,
            Kind kind,
            Term[] operands,
            double[] weights,
            double offset,
            Curve curve,
            boolean whole,
            boolean isSwitch) {
        this.whole = whole;
        this.isSwitch = isSwitch;
        this.id = id;
        this.kind = kind;
        this.operands = operands;
        this.weights = weights;
        this.offset = offset;
        this.curve = curve;
        int mixed = kind == Kind.VARIABLE
                ? id
                : kind.name().hashCode() + curve.name().hashCode();
        boolean allDiscrete = kind != Kind.VARIABLE || whole;
        for (Term operand : operands) {
            mixed = mixed * 0x9E3779B1 + operand.id;
            allDiscrete &= operand.discrete;
        }
        discrete = allDiscrete;
        hash = (mixed * 31 + Arrays.hashCode(weights)) * 31 + Double.hashCode(offset);
    }

    /** The roots and all that they depend on, each once and after its operands. */
    static List<Term> inOrder(Collection<Term> roots) {
        return inOrder(roots, _ -> false);
    }

    /** The same, without the operands that are {@code done} and what only those depend on. */
    static List<Term> inOrder(Collection<Term> roots, Predicate<Term> done) {
        List<Term> found = new ArrayList<>();
        for (Term root : roots) {
            root.collect(found);
        }
        for (int next = 0; next < found.size(); next++) {
            for (Term operand : found.get(next).operands) {
                if (!operand.collected && !done.test(operand)) {
                    operand.collect(found);
                }
            }
        }
        int end = 0;
        for (Term term : found) {
            term.collected = false;
            end = Math.max(end, term.id + 1);
        }
        if (end > DENSE * found.size()) {
            Collections.sort(found);
            return found;
        }
        @Nullable Term[] byId = new Term[end];
        for (Term term : found) {
            byId[term.id] = term;
        }
        found.clear();
        for (Term term : byId) {
            if (term != null) {
                found.add(term);
            }
        }
        return found;
    }

    /** Whether the roots hold few terms, found out in bounded time. */
    static boolean isSmall(List<Term> roots) {
        Set<Term> seen = new HashSet<>(roots);
        List<Term> found = new ArrayList<>(seen);
        for (int next = 0; next < found.size(); next++) {
            for (Term operand : found.get(next).operands) {
                if (seen.add(operand) && found.add(operand) && found.size() > SMALL) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the term, with that weight, has to stay one operand of a sum. */
    boolean staysWhole(double weight) {
        return isSwitch && Math.abs(weight) > BIG_M;
    }

    private void collect(List<Term> found) {
        if (!collected) {
            collected = true;
            found.add(this);
        }
    }

    /** The value of a term that is no variable, given those of its operands by id. */
    double valueFrom(double[] values) {
        double value = kind == Kind.PRODUCT ? 1 : offset;
        for (int i = 0; i < operands.length; i++) {
            double x = values[operands[i].id];
            value = switch (kind) {
                case VARIABLE, SUM -> value + weights[i] * x;
                case PRODUCT -> value * StrictMath.pow(x, weights[i]);
                case CURVE -> curve.value(x, 0);
                case MIN -> i == 0 ? x : Math.min(value, x);
                case MAX -> i == 0 ? x : Math.max(value, x);
            };
        }
        return value;
    }

    boolean isVariable() {
        return kind == Kind.VARIABLE;
    }

    boolean isConstant() {
        return kind == Kind.SUM && operands.length == 0;
    }

    /** Whether this is a variable, or a sum of variables. */
    boolean isLinear() {
        for (Term operand : operands) {
            if (!operand.isVariable()) {
                return false;
            }
        }
        return kind == Kind.SUM || isVariable();
    }

    /** Whether this is a·b or a², for any terms a and b. */
    boolean isQuadratic() {
        return kind == Kind.PRODUCT
                && (operands.length == 1
                        ? weights[0] == 2
                        : operands.length == 2 && weights[0] == 1 && weights[1] == 1);
    }

    boolean applies(Curve function) {
        return kind == Kind.CURVE && curve == function;
    }

    /** Equal in structure, given that the operands are already shared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Term term
                        && hash == term.hash
                        && kind == term.kind
                        && !isVariable()
                        && curve == term.curve
                        && offset == term.offset
                        && Arrays.equals(weights, term.weights)
                        && Arrays.compare(operands, term.operands) == 0);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public int compareTo(Term other) {
        return Integer.compare(id, other.id);
    }
}
