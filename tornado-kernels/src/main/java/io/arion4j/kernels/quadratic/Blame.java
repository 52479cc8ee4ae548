package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.Arrays;

/** Traces the error of a bound back to the variables whose widths cause it, which says where to split the box. */
final class Blame {
    /** What a slot's error counts for beside its slopes. It matters most where the slopes vanish, as on a whole wave. */
    static final double PASSED_ON = 0.1;

    /** What the curvature that the quadratic keeps counts for: it still feeds the errors of higher order. */
    static final double KEPT = 0.1;

    /** By variable. */
    final Value[] merits;

    private final SlotSums pending;

    Blame(int slots, int variables) {
        pending = new SlotSums(slots);
        merits = new Value[variables];
        Arrays.fill(merits, Value.ZERO);
    }

    /** Blames an amount on the width of a slot: on the variables by their slopes, and for the rest on the slot's error. */
    void onWidth(Value amount, int slot, Form x) {
        if (amount.isZero()) {
            return;
        }
        Value share = amount.over(x.reach.plus(x.error), Precision.TINY);
        onSlopes(share, x);
        onError(share.times(PASSED_ON), slot, x);
    }

    /** Blames each variable for share × its slope. */
    void onSlopes(Value share, Form x) {
        for (int j = 0; j < merits.length; j++) {
            merits[j] = merits[j].plus(share.times(x.slopes[j]).abs());
        }
    }

    /** Blames share × the slot's error on whatever causes that. */
    void onError(Value share, int slot, Form x) {
        if (!x.affine) {
            pending.add(slot, share);
        }
    }

    /** The share of the slot's error that its rule is to pass on. */
    Value take(int slot) {
        return pending.take(slot);
    }
}
