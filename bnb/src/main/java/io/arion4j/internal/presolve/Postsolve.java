package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Definition;
import java.util.ArrayList;
import java.util.List;

/** Fills in the variables that presolve removed. */
public final class Postsolve {
    private final Draft draft;

    /** For each round of definitions, the latest first: the terms to evaluate. */
    private final List<List<Term>> steps = new ArrayList<>();

    Postsolve(Draft draft) {
        this.draft = draft;
        for (List<Definition> round : draft.definitions.reversed()) {
            List<Term> values = new ArrayList<>();
            for (Definition definition : round) {
                values.add(definition.value());
            }
            steps.add(Term.inOrder(values));
        }
    }

    /** A point of the whole problem, with each variable as near to zero as its bounds allow. */
    public double[] restingPoint() {
        double[] point = new double[draft.variableCount()];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(draft.lower[j], Math.min(draft.upper[j], 0));
        }
        return point;
    }

    /** Sets the removed variables of a point of the whole problem from the others. */
    public void complete(double[] point) {
        double[] values = new double[draft.terms.size()];
        int next = 0;
        for (List<Definition> round : draft.definitions.reversed()) {
            for (Term term : steps.get(next++)) {
                values[term.id] = term.isVariable() ? point[term.id] : term.valueFrom(values);
            }
            for (Definition definition : round) {
                point[definition.variable()] = values[definition.value().id] + 0.0;
            }
        }
    }
}
