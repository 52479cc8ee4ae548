package io.arion4j.internal.presolve;

/** Gives each of the user's rows its {@link Precision}, from its numbers before any rewriting has touched them. */
final class StatedRows {
    private StatedRows() {}

    /** {@code slack} is that of a row of ordinary size. */
    static void measure(Draft draft, double slack) {
        double[] constants = new double[draft.terms.size()];
        double[] leastWeights = new double[draft.terms.size()];
        for (Term term : draft.inOrder()) {
            boolean fixed = term.isVariable() && draft.lower[term.id] == draft.upper[term.id];
            constants[term.id] = fixed ? draft.lower[term.id] : term.offset;
            leastWeights[term.id] = fixed || term.kind == Term.Kind.SUM ? Double.POSITIVE_INFINITY : 1;
            for (int i = 0; term.kind == Term.Kind.SUM && i < term.operands.length; i++) {
                int operand = term.operands[i].id;
                constants[term.id] += term.weights[i] * constants[operand];
                leastWeights[term.id] =
                        Math.min(leastWeights[term.id], Math.abs(term.weights[i]) * leastWeights[operand]);
            }
        }
        draft.rows.replaceAll(row -> {
            double least = leastWeights[row.body().id];
            for (double bound : new double[] {row.lower(), row.upper()}) {
                double constant = Math.abs(Sum.cancelled(bound, -constants[row.body().id]));
                least = constant > 0 ? Math.min(least, constant) : least;
            }
            return new Draft.Row(row.body(), row.lower(), row.upper(), Precision.ofRowWith(least, slack));
        });
    }
}
