package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gomory's mixed-integer cuts: the tableau row of each fractional column, rounded. */
final class GomoryCuts implements IntegerSeparator {
    private static final int MOST_ROWS = 200;
    private static final double LEAST_FRACTION = 0.02;

    /** Dense cuts slow every pivot: a cut may hold this many columns, and this share of all. */
    private static final int USUAL_LENGTH = 40;

    private static final double LENGTH_SHARE = 0.1;

    @Override
    public void separate(LpRows rows, ShiftedRow shifted, CutSelection out) {
        List<Integer> fractional = new ArrayList<>();
        for (int column = 0; column < rows.z.length; column++) {
            if (rows.fraction(column) > LEAST_FRACTION) {
                fractional.add(column);
            }
        }
        fractional.sort(Comparator.comparingDouble(column -> -rows.fraction(column)));
        MixedIntegerRounding rounding = new MixedIntegerRounding(shifted);
        int[] members = new int[rows.count];
        double[] multipliers = new double[rows.count];
        for (int column : fractional.subList(0, Math.min(fractional.size(), MOST_ROWS))) {
            int size = rows.lp.isolate(column, members, multipliers);
            Cut cut = size > 0 && shifted.load(rows, members, multipliers, size) ? rounding.round(1) : null;
            if (cut != null && cut.columns.length <= USUAL_LENGTH + LENGTH_SHARE * rows.z.length) {
                out.offer(cut);
            }
        }
    }
}
