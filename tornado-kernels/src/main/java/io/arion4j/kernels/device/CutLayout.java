package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.pdlp.PdlpSettings;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Which stages a {@link CutPlan} takes on a device, and how large its buffers are. */
record CutLayout(CutPlan plan) {
    /** The most threads that share a box's slots, points or sides. */
    static final int MOST_LANES = 16;

    /** An LP with more entries gets a work-group in PDLP, and a smaller one a thread. */
    private static final int MOST_ENTRIES_FOR_A_THREAD = 128;

    private static final int MOST_PACKED = 256;

    Set<Stage> stages() {
        Set<Stage> stages = EnumSet.of(
                Stage.LOAD,
                Stage.RANGES,
                Stage.ARCS,
                Stage.TOUCHES,
                Stage.ENVELOPES,
                Stage.RELAX,
                Stage.CUT,
                Stage.SCALE,
                iteration(),
                Stage.CERTIFY,
                Stage.STORE,
                Stage.PACK);
        if (plan.method() instanceof CutMethod.Group) {
            stages.addAll(List.of(sampling(), Stage.SCAN, Stage.CHOOSE));
        }
        return stages;
    }

    Stage sampling() {
        return plan.cells().length > 0 ? Stage.SAMPLE_ON_CHIP : Stage.SAMPLE;
    }

    Stage iteration() {
        return plan.shape().entries() > MOST_ENTRIES_FOR_A_THREAD ? Stage.ITERATE_IN_GROUPS : Stage.ITERATE;
    }

    /** The threads that need scratch space in a box's work record. */
    int lanes() {
        int points = sampling() == Stage.SAMPLE ? plan.code()[CutPlan.POINTS] : 0;
        return Math.min(MOST_LANES, Math.max(points, plan.code()[CutPlan.SIDES]));
    }

    /** The items of a record that go in: its outcome and its box. */
    int inputSize() {
        return plan.shape().code()[Lp.MULTIPLIER];
    }

    int outcomeSize() {
        return plan.shape().code()[Lp.LOWER];
    }

    /**
     * How many of {@code wanted} LPs fit into {@code memory} bytes.
     *
     * @throws CutPlan.TooLargeException if not even one block of them does
     */
    int capacityWithin(int wanted, long memory) {
        LpShape lp = plan.shape();
        long fixedBytes = (long) Double.BYTES * plan.numbers().length
                + (long) Integer.BYTES * (plan.tape().code().length + plan.rowTable().length + lp.code().length);
        long bytesPerLp =
                Double.BYTES * (2L * lp.recordSize() + lp.stateSize() + plan.workSize(lanes()) + 2L * inputSize());
        long blocks = (memory - fixedBytes) / (Control.STRIDE * bytesPerLp);
        if (blocks < 1) {
            throw new CutPlan.TooLargeException(bytesPerLp, Math.max(0, memory - fixedBytes) / Control.STRIDE);
        }
        return (int) Math.min(wanted, blocks * Control.STRIDE);
    }

    Buffers buffers(int capacity) {
        LpShape lp = plan.shape();
        Buffers buffers = new Buffers(capacity, lp.code().length, PdlpSettings.SIZE + capacity * inputSize());
        buffers.code = plan.tape().code().clone();
        buffers.cells = Arrays.copyOf(plan.cells(), plan.cells().length + 1);
        buffers.numbers = plan.numbers().clone();
        buffers.rows = plan.rowTable().clone();
        buffers.plan = plan.code().clone();
        buffers.lps = new double[Control.room(capacity, lp.recordSize())];
        buffers.work = new double[Control.room(capacity, plan.workSize(lanes()))];
        buffers.states = new double[capacity * lp.stateSize()];
        buffers.outbox = new double[capacity * (outcomeSize() + 2)];
        buffers.packed = new double[Math.min(capacity, MOST_PACKED) * (lp.recordSize() + 2)];
        buffers.control[Control.WORK_SIZE] = plan.workSize(lanes());
        buffers.control[Control.OUTPUTS] = outcomeSize();
        buffers.control[Control.RECORD_SIZE] = lp.recordSize();
        // The threads of a work-group read neighbouring items of one state, so then a state stays together.
        boolean together = iteration() == Stage.ITERATE_IN_GROUPS;
        buffers.control[Control.STATE_SPACING] = together ? lp.stateSize() : 1;
        buffers.control[Control.STATE_STRIDE] = together ? 1 : capacity;
        return buffers;
    }
}
