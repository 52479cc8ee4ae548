package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes xʸ for an exponent that is not constant. As in Julia, 0⁰ is 1, and a negative base is allowed if the exponent is
 * whole. {@link SettledChoices} removes whatever is here for the sake of x ≤ 0 where x is positive.
 */
final class Powers {
    private static final double LEAST_BASE = 1e-290;

    /** The bases that are held at 0 or above, since their exponent need not be whole. */
    final List<Term> confinedBases = new ArrayList<>();

    private final Draft draft;
    private final Terms terms;
    private final List<Draft.Row> domains;

    /** Adds to {@code domains} the rows that state where each power is defined. */
    Powers(Draft draft, List<Draft.Row> domains) {
        this.draft = draft;
        this.terms = draft.terms;
        this.domains = domains;
    }

    Term power(Term x, Term y) {
        boolean nonnegative = x.isConstant() ? x.offset >= 0 : x.isVariable() && draft.lower[x.id] >= 0;
        boolean fixed = y.isVariable() && draft.lower[y.id] == draft.upper[y.id];
        if (!nonnegative && (y.whole || (fixed && Terms.isWhole(draft.lower[y.id])))) {
            // (−1)ʸ = cos πy.
            Term parity = terms.curve(Curve.COS, terms.scaled(y, Math.PI));
            Term sign = x.isConstant() ? parity : terms.extremum(Kind.MAX, parity, terms.curve(Curve.SIGN, x));
            return terms.times(sign, ofNonnegative(terms.curve(Curve.ABS, x), y));
        } else if (x.isConstant() && x.offset < 0) {
            throw new ModelException(
                    "a power whose exponent need not be a whole number needs a positive base, not " + x.offset);
        }
        confinedBases.add(x);
        domains.add(new Draft.Row(x, 0, Double.POSITIVE_INFINITY));
        return ofNonnegative(x, y);
    }

    /** exp(y·log x), times a factor that makes 0ʸ zero for y > 0. */
    private Term ofNonnegative(Term x, Term y) {
        Term logarithm = terms.curve(Curve.LOG, terms.extremum(Kind.MAX, x, terms.constant(LEAST_BASE)));
        Term power = terms.curve(Curve.EXP, terms.times(y, logarithm));
        if (x.isConstant() ? x.offset > 0 : x.isVariable() && draft.lower[x.id] > 0) {
            return power;
        } else if (vanishesWith(y, x)) {
            double ratio = Sum.ratio(y, x);
            return Double.isNaN(ratio)
                    ? power
                    : terms.curve(Curve.EXP, terms.scaled(terms.curve(Curve.XLOGX, x), ratio));
        }
        Term nonzero = terms.curve(Curve.SIGN, x);
        domains.add(Poles.guard(terms.power(terms.extremum(Kind.MAX, nonzero, terms.curve(Curve.STEP, y)), -1)));
        return terms.times(power, terms.extremum(Kind.MAX, nonzero, terms.curve(Curve.STEP, terms.scaled(y, -1))));
    }

    /** Whether the exponent is zero wherever the base is, so that the power is 1 there. */
    private boolean vanishesWith(Term y, Term x) {
        Term zero = x.applies(Curve.ABS) ? x.operands[0] : x;
        return !x.isConstant() && Term.isSmall(List.of(x, y)) && new Restriction(terms, zero, List.of(y)).makes(y, 0);
    }
}
