package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.pdlp.PdlpSettings;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The arrays of one program, and the size of each stage's grid. A model reaches the kernels only through these arrays, so
 * a compiled program can go on to any other model that fits them.
 */
public final class Buffers {
    /** The threads in a work-group. */
    public static final int GROUP_SIZE = 32;

    /** An LP with more entries gets a work-group in PDLP, and a smaller one a thread. */
    private static final int MOST_ENTRIES_FOR_A_THREAD = 128;

    private static final int MOST_LANES = 16;
    private static final int MOST_PACKED = 256;

    // With room to spare, the least items in an array of the model, in a mailbox, and in one that stays on the device.
    private static final int LEAST_SENT = 1 << 13;
    private static final int LEAST_MAIL = 1 << 15;
    private static final int LEAST_KEPT = 1 << 21;

    // Sent for each execution. The inbox starts with the PdlpSettings.
    public final int[] control;
    public final int[] code;
    public final double[] numbers;
    public final int[] rows;
    public final int[] plan;
    public final int[] shape;
    public final double[] inbox;

    // Kept on the device.
    public final double[] lps;
    public final double[] work;
    public final double[] states;

    // Fetched after each execution, and on demand.
    public final double[] outbox;
    public final double[] packed;

    /** Makes room for {@code capacity} LPs of a plan, and if {@code roomy}, for somewhat larger models too. */
    Buffers(CutPlan model, int capacity, boolean roomy) {
        LpShape lp = model.shape();
        control = new int[room(Stages.LIST + capacity, roomy, LEAST_SENT)];
        code = new int[room(model.tape().code().length, roomy, LEAST_SENT)];
        numbers = new double[room(model.numbers().length, roomy, LEAST_SENT)];
        rows = new int[room(model.rowTable().length, roomy, LEAST_SENT)];
        plan = new int[room(model.code().length, roomy, LEAST_SENT)];
        shape = new int[room(lp.code().length, roomy, LEAST_SENT)];
        inbox = new double[room(PdlpSettings.SIZE + capacity * inputSize(lp), roomy, LEAST_MAIL)];
        lps = new double[room(capacity * lp.recordSize(), roomy, LEAST_KEPT)];
        work = new double[room(capacity * model.workSize(lanes(model)), roomy, LEAST_KEPT)];
        states = new double[room(capacity * lp.stateSize(), roomy, LEAST_KEPT)];
        outbox = new double[room(capacity * outcomeSize(lp), roomy, LEAST_MAIL)];
        packed = new double[room(Math.min(capacity, MOST_PACKED) * lp.recordSize(), roomy, LEAST_MAIL)];
    }

    private static int room(int needed, boolean roomy, int least) {
        return roomy ? Math.max(needed + needed / 2, least) : needed;
    }

    /**
     * How many of {@code wanted} LPs fit into {@code memory} bytes.
     *
     * @throws CutPlan.TooLargeException if not even one does
     */
    static int capacityWithin(CutPlan model, int wanted, long memory) {
        LpShape lp = model.shape();
        long fixedBytes = (long) Double.BYTES * model.numbers().length
                + (long) Integer.BYTES * (model.tape().code().length + model.rowTable().length + lp.code().length);
        long bytesPerLp = Double.BYTES
                * (2L * lp.recordSize() + lp.stateSize() + model.workSize(lanes(model)) + 2L * inputSize(lp));
        if (memory - fixedBytes < bytesPerLp) {
            throw new CutPlan.TooLargeException(fixedBytes + bytesPerLp, memory);
        }
        return (int) Math.min(wanted, (memory - fixedBytes) / bytesPerLp);
    }

    /** How many LPs of a plan these arrays can hold; 0 if the plan itself does not fit. */
    int capacityFor(CutPlan model) {
        LpShape lp = model.shape();
        boolean fits = model.tape().code().length <= code.length
                && model.numbers().length <= numbers.length
                && model.rowTable().length <= rows.length
                && model.code().length <= plan.length
                && lp.code().length <= shape.length
                && lp.recordSize() <= packed.length;
        return IntStream.of(
                        fits ? control.length - Stages.LIST : 0,
                        (inbox.length - PdlpSettings.SIZE) / inputSize(lp),
                        lps.length / lp.recordSize(),
                        work.length / model.workSize(lanes(model)),
                        states.length / lp.stateSize(),
                        outbox.length / outcomeSize(lp))
                .min()
                .orElseThrow();
    }

    /** Takes on a plan, with room for this many of its LPs. */
    void bind(CutPlan model, int capacity) {
        LpShape lp = model.shape();
        System.arraycopy(model.tape().code(), 0, code, 0, model.tape().code().length);
        System.arraycopy(model.numbers(), 0, numbers, 0, model.numbers().length);
        System.arraycopy(model.rowTable(), 0, rows, 0, model.rowTable().length);
        System.arraycopy(model.code(), 0, plan, 0, model.code().length);
        control[Stages.CAPACITY] = capacity;
        control[Stages.LANES] = lanes(model);
        control[Stages.RECORD_SIZE] = lp.recordSize();
        // The threads of a work-group read neighbouring items of one state, so then a state stays together.
        boolean together = iteration(lp) == Stage.ITERATE_IN_GROUPS;
        control[Stages.STATE_SPACING] = together ? lp.stateSize() : 1;
        control[Stages.STATE_STRIDE] = together ? 1 : capacity;
    }

    /** The stage that runs PDLP on LPs of this shape. */
    static Stage iteration(LpShape lp) {
        return lp.entries() > MOST_ENTRIES_FOR_A_THREAD ? Stage.ITERATE_IN_GROUPS : Stage.ITERATE;
    }

    /** The items of a record that go in: its outcome and its box. */
    static int inputSize(LpShape lp) {
        return lp.code()[Lp.MULTIPLIER];
    }

    static int outcomeSize(LpShape lp) {
        return lp.code()[Lp.LOWER];
    }

    /** The threads that share a box's points or sides. */
    private static int lanes(CutPlan model) {
        return Math.min(MOST_LANES, Math.max(model.code()[CutPlan.POINTS], model.code()[CutPlan.SIDES]));
    }

    /** The threads that a stage needs in the next execution; 0 if it is not to run. */
    public int threads(Stage stage) {
        return control[stage.slot];
    }

    /** Sets the rows in use, the LPs and the stages of the next execution. */
    void select(LpShape lp, int[] listed, Set<Stage> selected) {
        System.arraycopy(lp.code(), 0, shape, 0, lp.code().length);
        control[Stages.COUNT] = listed.length;
        System.arraycopy(listed, 0, control, Stages.LIST, listed.length);
        for (Stage stage : Stage.values()) {
            control[stage.slot] = selected.contains(stage) ? listed.length * threadsPerLp(stage) : 0;
        }
    }

    private int threadsPerLp(Stage stage) {
        return switch (stage) {
            case SAMPLE -> control[Stages.LANES];
            case CUT -> Math.min(control[Stages.LANES], plan[CutPlan.SIDES]);
            case ITERATE_IN_GROUPS -> GROUP_SIZE;
            case PACK -> control[Stages.RECORD_SIZE];
            default -> 1;
        };
    }
}
