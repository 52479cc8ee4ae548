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

    /** Its share of the objective, its rows, and the variables that it has even if those use none of them. */
    record Part(Term objective, List<Row> rows, List<Term> kept) {}

    private Decomposition() {}

    /**
     * The objective's constant goes to the first part. If groups of variables are given, there is a part for each, and the
     * first also takes what belongs to none; or a single part, if the model links two of them.
     */
    static List<Part> split(Draft draft, List<int[]> groups) {
        List<Term> allKept = new ArrayList<>();
        for (int[] group : groups) {
            allKept.addAll(variables(draft, group));
        }
        List<Part> whole = List.of(new Part(draft.objective, draft.rows, allKept));
        if (groups.size() == 1) {
            return whole;
        }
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
        for (int[] group : groups) {
            for (int j : group) {
                partition.join(j, group[0]);
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int part = 0; part < groups.size(); part++) {
            if (groups.get(part).length > 0 && numbers.put(partition.find(groups.get(part)[0]), part) != null) {
                return whole;
            }
        }
        int[] partOf = new int[pieces.size()];
        for (int i = 0; i < partOf.length; i++) {
            int set = partition.find(pieces.get(i).id);
            partOf[i] = numbers.getOrDefault(set, groups.isEmpty() ? numbers.size() % MAX_PARTS : 0);
            numbers.put(set, partOf[i]);
        }
        int count = groups.isEmpty() ? Math.min(numbers.size(), MAX_PARTS) : groups.size();
        if (count <= 1) {
            return whole;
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
            List<Term> kept = groups.isEmpty() ? List.of() : variables(draft, groups.get(part));
            parts.add(new Part(draft.terms.sum(objectives.get(part)), rows.get(part), kept));
        }
        return parts;
    }

    private static List<Term> variables(Draft draft, int[] indices) {
        List<Term> variables = new ArrayList<>();
        for (int j : indices) {
            variables.add(draft.terms.variable(j));
        }
        return variables;
    }
}
