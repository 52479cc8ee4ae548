package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.lp.Lp;
import io.arion4j.kernels.lp.LpShape;
import io.arion4j.kernels.lp.PdlpSettings;
import java.util.EnumSet;
import java.util.Set;

/** The arrays of one program, sized to a device's memory, and the size of each stage's grid. */
public final class Buffers {
    /** The threads in a work-group. */
    public static final int GROUP_SIZE = 32;

    /** An LP with more entries gets a work-group in PDLP, and a smaller one a thread. */
    private static final int MOST_ENTRIES_FOR_A_THREAD = 128;

    private static final int MOST_LANES = 16;
    private static final int MOST_PACKED = 256;

    // Sent once.
    public final int[] code;
    public final double[] numbers;
    public final int[] rows;
    public final int[] plan;

    // Sent for each execution. The inbox starts with the PdlpSettings.
    public final int[] control;
    public final int[] shape;
    public final double[] inbox;

    // Kept on the device.
    public final double[] lps;
    public final double[] work;
    public final double[] states;

    // Fetched after each execution, and on demand.
    public final double[] outbox;
    public final double[] packed;

    private final Set<Stage> stages = EnumSet.allOf(Stage.class);
    private final boolean groupPerLp;

    /**
     * Makes room for as many of {@code wanted} LPs as fit into {@code memory} bytes.
     *
     * @throws CutPlan.TooLargeException if not even one fits
     */
    Buffers(CutPlan cutPlan, int wanted, long memory) {
        LpShape lpShape = cutPlan.shape();
        code = cutPlan.tape().code();
        numbers = cutPlan.numbers();
        rows = cutPlan.rowTable();
        plan = cutPlan.code();
        shape = lpShape.code();
        groupPerLp = lpShape.entries() > MOST_ENTRIES_FOR_A_THREAD;
        if (cutPlan.method() instanceof CutMethod.Kelley) {
            stages.removeAll(Set.of(Stage.SAMPLE, Stage.SCAN));
        }

        int lanes = Math.min(MOST_LANES, Math.max(plan[CutPlan.POINTS], plan[CutPlan.SIDES]));
        long fixedBytes = (long) Double.BYTES * numbers.length
                + (long) Integer.BYTES * (code.length + rows.length + plan.length + shape.length);
        long bytesPerLp = Double.BYTES
                * (2L * lpShape.recordSize()
                        + lpShape.stateSize()
                        + cutPlan.workSize(lanes)
                        + 2L * shape[Lp.MULTIPLIER]);
        int capacity = (int) Math.min(wanted, (memory - fixedBytes) / bytesPerLp);
        if (capacity < 1) {
            throw new CutPlan.TooLargeException(fixedBytes + bytesPerLp, memory);
        }
        control = new int[Stages.LIST + capacity];
        control[Stages.CAPACITY] = capacity;
        control[Stages.LANES] = lanes;
        control[Stages.RECORD_SIZE] = lpShape.recordSize();
        // The threads of a work-group read neighbouring items of one state, so then a state stays together.
        control[Stages.STATE_SPACING] = groupPerLp ? lpShape.stateSize() : 1;
        control[Stages.STATE_STRIDE] = groupPerLp ? 1 : capacity;
        control[Stages.COUNT] = 1;
        inbox = new double[PdlpSettings.SIZE + capacity * shape[Lp.MULTIPLIER]];
        lps = new double[capacity * lpShape.recordSize()];
        work = new double[capacity * cutPlan.workSize(lanes)];
        states = new double[capacity * lpShape.stateSize()];
        outbox = new double[capacity * shape[Lp.LOWER]];
        packed = new double[Math.min(capacity, MOST_PACKED) * lpShape.recordSize()];
    }

    int capacity() {
        return control[Stages.CAPACITY];
    }

    /** The stages that the method has, in order. */
    public Set<Stage> stages() {
        return stages;
    }

    /** Whether PDLP gives each LP a work-group rather than a thread. */
    public boolean groupPerLp() {
        return groupPerLp;
    }

    /** The threads that a stage needs in the next execution; 0 if it is not to run. */
    public int threads(Stage stage) {
        return control[stage.slot];
    }

    /** Sets the LPs and the stages of the next execution. */
    void select(int[] listed, Set<Stage> selected) {
        control[Stages.COUNT] = listed.length;
        if (!selected.contains(Stage.ITERATE)) {
            // The threads of a work-group may not leave before its barriers, so an idle one gets no phases instead.
            control[Stages.PHASES] = 0;
        }
        System.arraycopy(listed, 0, control, Stages.LIST, listed.length);
        for (Stage stage : Stage.values()) {
            control[stage.slot] = selected.contains(stage) ? listed.length * threadsPerLp(stage) : 0;
        }
    }

    private int threadsPerLp(Stage stage) {
        return switch (stage) {
            case SAMPLE -> control[Stages.LANES];
            case CUT -> Math.min(control[Stages.LANES], plan[CutPlan.SIDES]);
            case ITERATE -> groupPerLp ? GROUP_SIZE : 1;
            case PACK -> control[Stages.RECORD_SIZE];
            default -> 1;
        };
    }
}
