package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Of the literals that exclude each other in pairs, at most one holds. Probing supplies the pairs, and a clique is grown
 * greedily from each fractional literal. A literal is twice a binary's column, plus the value that it has.
 */
final class CliqueCuts implements IntegerSeparator {
    private static final double NOTABLE = 1e-3;

    @Override
    public void separate(LpRows rows, ShiftedRow shifted, CutSelection out) {
        Map<Integer, Set<Integer>> rivals = new TreeMap<>();
        for (Implication implication : rows.implications) {
            for (int value = 0; value < 2; value++) {
                int literal = 2 * implication.binary() + value;
                int rival = rival(rows, implication, value);
                if (rival != LpRows.NONE && degree(rows, literal) > NOTABLE && degree(rows, rival) > NOTABLE) {
                    rivals.computeIfAbsent(literal, _ -> new TreeSet<>()).add(rival);
                    rivals.computeIfAbsent(rival, _ -> new TreeSet<>()).add(literal);
                }
            }
        }
        shifted.work += 10L * rows.implications.size();
        for (Map.Entry<Integer, Set<Integer>> start : rivals.entrySet()) {
            List<Integer> candidates = new ArrayList<>(start.getValue());
            candidates.sort(Comparator.comparingDouble(literal -> -degree(rows, literal)));
            List<Integer> clique = new ArrayList<>(List.of(start.getKey()));
            for (int candidate : candidates) {
                if (rivals.getOrDefault(candidate, Set.of()).containsAll(clique)) {
                    clique.add(candidate);
                }
            }
            shifted.work += 200L * candidates.size();
            out.offer(clique.size() > 2 ? cut(clique) : null);
        }
    }

    /** The literal that a value of the implication's binary rules out, if its form is another binary. */
    private static int rival(LpRows rows, Implication implication, int value) {
        Affine form = implication.form();
        if (form.indices.length != 1 || form.weights[0] != 1 || form.offset != 0) {
            return LpRows.NONE;
        }
        int column = form.indices[0];
        int extreme = implication.sign() > 0 ? 1 : 0;
        double most = value == 0 ? implication.atZero() : implication.atOne();
        boolean binary = rows.wholeColumn[column] && rows.lp.lower[column] == 0 && rows.lp.upper[column] == 1;
        return binary && most < extreme ? 2 * column + extreme : LpRows.NONE;
    }

    private static double degree(LpRows rows, int literal) {
        return literal % 2 == 1 ? rows.z[literal / 2] : 1 - rows.z[literal / 2];
    }

    private static Cut cut(List<Integer> clique) {
        int[] columns = new int[clique.size()];
        double[] weights = new double[columns.length];
        int level = -1;
        for (int k = 0; k < columns.length; k++) {
            columns[k] = clique.get(k) / 2;
            weights[k] = clique.get(k) % 2 == 1 ? -1 : 1;
            level += 1 - clique.get(k) % 2;
        }
        return new Cut(columns, weights, level, Cut.NO_SLOT);
    }
}
