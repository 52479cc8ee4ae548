package io.arion4j.kernels.cuts;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.relax.PointBatch;
import io.arion4j.kernels.relax.RowTable;
import java.util.concurrent.atomic.AtomicLong;

/** {@link Samples#evaluate} for one CPU thread, with SIMD across the points. Its results are the same. */
public final class CpuSampler {
    /** More points at once would push the point pass out of the cache. */
    private static final int MOST_POINTS = 80;

    /**
     * SIMD code is far slower than scalar code until the JIT has compiled it, which takes about as long as this many
     * scalar evaluations of a slot. So a process that will do no more than that never starts on it.
     */
    private static final AtomicLong SCALAR_WORK_LEFT = new AtomicLong(20_000_000);

    private final CutPlan plan;
    private final int size;
    private PointBatch points;
    private boolean warmingUp = true;

    public CpuSampler(CutPlan plan) {
        this.plan = plan;
        int count = plan.code()[CutPlan.POINTS];
        size = Math.ceilDiv(count, Math.ceilDiv(count, MOST_POINTS));
        points = PointBatch.scalar(plan.tape(), size);
    }

    /** Takes a work record that fills its array. {@code poll} runs now and then, and may throw. */
    public void evaluate(double[] work, Runnable poll) {
        int[] code = plan.code();
        if (warmingUp
                && SCALAR_WORK_LEFT.addAndGet(
                                (long) -code[CutPlan.POINTS] * plan.tape().slotCount())
                        < 0) {
            warmingUp = false;
            points = PointBatch.create(plan.tape(), size);
        }
        for (int next = 0; next < code[CutPlan.POINTS]; next += size) {
            poll.run();
            int first = Math.min(next, code[CutPlan.POINTS] - size);
            for (int j = 0; j < code[CutPlan.VARIABLES]; j++) {
                double start = Samples.windowStart(code, work, 0, 1, j);
                double width = Samples.windowWidth(code, work, 0, 1, j);
                points.setVariable(j, start, width, plan.numbers(), Samples.unit(code, j) + first);
            }
            points.relax(work, 0, 1);
            for (int side = 0; side < code[CutPlan.SIDES]; side++) {
                int slot = RowTable.slot(plan.rowTable(), CutPlan.side(code, side, CutPlan.ROW));
                int negated = CutPlan.side(code, side, CutPlan.NEGATED);
                int values = Samples.values(code, side, 0, 1) + first;
                for (int i = 0; i < size; i++) {
                    work[values + i] = Math.max(points.value(slot, negated, i), -Rounding.LARGE);
                }
            }
        }
    }
}
