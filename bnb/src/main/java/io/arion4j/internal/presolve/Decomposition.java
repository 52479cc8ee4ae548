package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits a model into parts that share no variable, so that their search trees add up instead of multiplying. */
final class Decomposition {
    /** Beyond this many, parts are bundled: each one costs a solver's set-up. */
    private static final int MAX_PARTS = 128;

    /** Its share of the objective, and its rows. */
    record Part(Term objective, List<Row> rows) {}

    private Decomposition() {}

    /** The objective's constant goes to the first part. */
    static List<Part> split(Draft draft) {
        Sum objective = Sum.of(draft.objective);
        List<Term> pieces = new ArrayList<>(objective.coefficients.keySet());
        for (Row row : draft.rows) {
            pieces.add(row.body());
        }
        Partition partition = new Partition(draft.terms.size());
        for (Term term : Term.inOrder(pieces)) {
            for (Term operand : term.operands) {
                partition.join(term.id, operand.id);
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] partOf = new int[pieces.size()];
        for (int i = 0; i < partOf.length; i++) {
            int set = partition.find(pieces.get(i).id);
            partOf[i] = numbers.getOrDefault(set, numbers.size() % MAX_PARTS);
            numbers.put(set, partOf[i]);
        }
        int count = Math.min(numbers.size(), MAX_PARTS);
        if (count <= 1) {
            return List.of(new Part(draft.objective, draft.rows));
        }
        List<Sum> objectives = new ArrayList<>();
        List<List<Row>> rows = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            objectives.add(new Sum().addConstant(part == 0 ? objective.offset : 0));
            rows.add(new ArrayList<>());
        }
        int next = 0;
        for (Map.Entry<Term, Double> piece : objective.coefficients.entrySet()) {
            objectives.get(partOf[next++]).add(piece.getKey(), piece.getValue());
        }
        for (Row row : draft.rows) {
            rows.get(partOf[next++]).add(row);
        }
        List<Part> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            parts.add(new Part(draft.terms.sum(objectives.get(part)), rows.get(part)));
        }
        return parts;
    }
}
