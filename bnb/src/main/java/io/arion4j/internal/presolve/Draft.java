package io.arion4j.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The model as presolve works on it: minimize the objective, with each row between its bounds. */
final class Draft {
    /** lower ≤ body ≤ upper. */
    record Row(Term body, double lower, double upper, Precision precision) {
        Row(Term body, double lower, double upper) {
            this(body, lower, upper, Precision.ORDINARY);
        }

        Row withBody(Term other) {
            return new Row(other, lower, upper, precision);
        }

        Row between(double least, double most) {
            return new Row(body, least, most, precision);
        }
    }

    /** A variable that has left the model, and its value in terms of the variables that remained at the time. */
    record Definition(int variable, Term value) {}

    final Terms terms;
    final double[] lower;
    final double[] upper;
    final boolean[] integer;

    /** By how much rounding may have moved the bounds that rows gave to each variable. */
    final double[] boundNoise;
    /** By round of elimination. No value uses a variable that its own round or an earlier one defines. */
    final List<List<Definition>> definitions = new ArrayList<>();

    /** The variables that must stay in the model, even if they are fixed or defined. */
    final boolean[] kept;

    /** Whether a saved search is to go on in the model. */
    boolean resumes;

    Term objective;
    List<Row> rows = new ArrayList<>();
    boolean infeasible;

    /** Of one component: the objective in the form that relaxes best, and rows that the others imply. */
    Term relaxedObjective;

    final List<Row> redundantRows = new ArrayList<>();

    private List<Term> orderedRoots = List.of();
    private List<Term> order = List.of();

    Draft(Terms terms) {
        int variableCount = terms.size();
        this.terms = terms;
        boundNoise = new double[variableCount];
        lower = new double[variableCount];
        upper = new double[variableCount];
        integer = new boolean[variableCount];
        kept = new boolean[variableCount];
        objective = terms.constant(0);
        relaxedObjective = objective;
    }

    int variableCount() {
        return lower.length;
    }

    /** The objective, then the body of each row. */
    List<Term> roots() {
        List<Term> roots = new ArrayList<>();
        roots.add(objective);
        for (Row row : rows) {
            roots.add(row.body());
        }
        return roots;
    }

    /** The roots and all that they depend on, each after its operands. The list is shared until a root changes. */
    List<Term> inOrder() {
        List<Term> roots = roots();
        if (!roots.equals(orderedRoots)) {
            order = Collections.unmodifiableList(Term.inOrder(roots));
            orderedRoots = roots;
        }
        return order;
    }

    /** Replaces each root by the image at its id. */
    void replaceRoots(Term[] images) {
        objective = images[objective.id];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            rows.set(i, row.withBody(images[row.body().id]));
        }
    }

    /** The indices of the variables that the roots use, ascending. */
    static int[] variablesOf(List<Term> roots) {
        return variablesIn(Term.inOrder(roots));
    }

    /** The same for terms that are in order. */
    static int[] variablesIn(List<Term> terms) {
        int count = 0;
        while (count < terms.size() && terms.get(count).isVariable()) {
            count++;
        }
        int[] variables = new int[count];
        for (int j = 0; j < count; j++) {
            variables[j] = terms.get(j).id;
        }
        return variables;
    }
}
