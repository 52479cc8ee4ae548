package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.interval.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lifted cover inequalities. If the binaries of a set C together overfill a row, at most |C| − 1 of them are 1. Any other
 * binary counts as h of them if it weighs as much as the h heaviest (Balas).
 */
final class CoverCuts implements IntegerSeparator {
    @Override
    public void separate(LpRows rows, ShiftedRow shifted, CutSelection out) {
        for (int row = 0; row < rows.lp.modelRowCount(); row++) {
            boolean fractional = false;
            for (int column : rows.lp.columnsOf(row)) {
                fractional |= rows.fraction(column) > 1e-6;
            }
            if (fractional && rows.lp.columnsOf(row).length > 2) {
                double sign = rows.isNearerUpper(row) ? 1 : -1;
                out.offer(shifted.load(rows, new int[] {row}, new double[] {sign}, 1) ? cover(shifted) : null);
                if (rows.isEquality(row)) {
                    out.offer(shifted.load(rows, new int[] {row}, new double[] {-sign}, 1) ? cover(shifted) : null);
                }
            }
        }
    }

    private static @Nullable Cut cover(ShiftedRow shifted) {
        List<ShiftedRow.Term> items = knapsack(shifted);
        items.sort(Comparator.comparingDouble(item -> (1 - item.value) / item.weight));
        shifted.work += 50L * items.size();
        double capacity = shifted.limit + 1e-9 * Math.abs(shifted.limit);
        double load = 0;
        int size = 0;
        while (size < items.size() && !(load > capacity)) {
            load = Rounding.down(load + items.get(size++).weight);
        }
        if (!(load > capacity) || size == 0) {
            return null;
        }
        List<ShiftedRow.Term> cover = new ArrayList<>();
        List<ShiftedRow.Term> chosen = items.subList(0, size);
        chosen.sort(Comparator.comparingDouble(item -> item.value));
        for (ShiftedRow.Term item : chosen) {
            double without = Rounding.down(load - item.weight);
            if (without > capacity) {
                load = without;
            } else {
                cover.add(item);
            }
        }
        lift(items, cover);
        double violation = 1.0 - cover.size();
        for (ShiftedRow.Term item : items) {
            violation += item.inCut * item.value;
        }
        return violation > 1e-3 ? shifted.cut(cover.size() - 1) : null;
    }

    /** Gives every term a positive weight if it can, and returns the binary ones. The others count as zero. */
    private static List<ShiftedRow.Term> knapsack(ShiftedRow shifted) {
        List<ShiftedRow.Term> items = new ArrayList<>();
        for (int k = 0; k < shifted.count; k++) {
            ShiftedRow.Term term = shifted.terms[k];
            term.inCut = 0;
            if (term.weight < 0) {
                if (term.source < 0) {
                    return new ArrayList<>();
                }
                shifted.complement(term);
            }
            if (term.whole && term.width < 1.5) {
                items.add(term);
            }
        }
        return items;
    }

    private static void lift(List<ShiftedRow.Term> items, List<ShiftedRow.Term> cover) {
        cover.sort(Comparator.comparingDouble(item -> -item.weight));
        for (ShiftedRow.Term item : items) {
            double heaviest = 0;
            for (int h = 0; h < cover.size(); h++) {
                heaviest = h == 0 ? cover.getFirst().weight : Rounding.up(heaviest + cover.get(h).weight);
                if (heaviest > item.weight) {
                    break;
                }
                item.inCut = h + 1;
            }
        }
        for (ShiftedRow.Term item : cover) {
            item.inCut = 1;
        }
    }
}
