package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The kernels on an {@link Accelerator}. Boxes and points go in. Outcomes come out, and rows only when asked for. */
final class DevicePipeline implements Pipeline {
    /** The matrix entries that one slice of PDLP may visit, which keeps a slice short on any device. */
    private static final long ENTRIES_PER_SLICE = 1L << 26;

    /** After this many periods, the LPs that have ended leave the grid. */
    private static final int MOST_PERIODS_PER_SLICE = 8;

    private final Accelerator accelerator;
    private final Buffers buffers;
    private final Accelerator.Program program;
    private final CutPlan plan;
    private final int capacity;
    private final LpBatch batch;
    private Consumer<Runnable> driver = Runnable::run;
    private BooleanSupplier stop = () -> false;

    /** Whether the last execution came back, and made sense. */
    private volatile boolean healthy = true;

    /** Loads a program. Until {@link #attach}, the pipeline calls the device on the caller's thread. */
    DevicePipeline(Accelerator accelerator, CutPlan plan, int capacity, boolean roomy) {
        this(accelerator, new Buffers(plan, capacity, roomy), null, plan, capacity);
    }

    private DevicePipeline(
            Accelerator accelerator,
            Buffers buffers,
            Accelerator.@Nullable Program loaded,
            CutPlan plan,
            int capacity) {
        this.accelerator = accelerator;
        this.buffers = buffers;
        this.plan = plan;
        this.capacity = capacity;
        program = loaded == null ? accelerator.load(buffers) : loaded;
        batch = new LpBatch(plan.shape());
        buffers.bind(plan, capacity);
    }

    /** How many LPs of another plan this program could hold on that device; 0 if it cannot serve it. */
    int capacityFor(Accelerator device, CutPlan other) {
        return healthy && accelerator.equals(device) ? buffers.capacityFor(other) : 0;
    }

    /** Gives the compiled program to a plan that fits it. This pipeline must not be used again. */
    DevicePipeline handOver(CutPlan other, int otherCapacity) {
        return new DevicePipeline(accelerator, buffers, program, other, otherCapacity);
    }

    /** Hands the pipeline to a solve, whose calls go through the {@link DeviceThread}. */
    Pipeline attach(BooleanSupplier mustStop) {
        stop = mustStop;
        driver = call -> DeviceThread.await(DeviceThread.submit(call), mustStop);
        return this;
    }

    @Override
    public String name() {
        return accelerator.name();
    }

    @Override
    public CutPlan plan() {
        return plan;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public LpBatch batch() {
        return batch;
    }

    @Override
    public void cut(int[] lps, int round) {
        plan.useRound(round);
        buffers.control[Stages.ROUND] = round;
        Set<Stage> stages = round == 0 ? EnumSet.of(Stage.LOAD, Stage.BOX) : EnumSet.of(Stage.LOAD);
        if (plan.method() instanceof CutMethod.Group group) {
            stages.addAll(EnumSet.of(Stage.SAMPLE, Stage.SCAN));
            if (group.scan()) {
                buffers.control[Stages.ZOOM] = 1;
                execute(lps, stages);
                stages = EnumSet.of(Stage.SAMPLE, Stage.SCAN);
            }
            buffers.control[Stages.ZOOM] = 0;
        }
        stages.addAll(EnumSet.of(Stage.CUT, Stage.STORE));
        execute(lps, stages);
    }

    @Override
    public void pdlp(int[] lps, PdlpSettings settings) {
        System.arraycopy(settings.code(), 0, buffers.inbox, 0, PdlpSettings.SIZE);
        Set<Stage> stages = EnumSet.of(Stage.SCALE, Buffers.iteration(plan.shape()), Stage.CERTIFY, Stage.STORE);
        int[] running = lps;
        while (running.length > 0) {
            long entriesPerPeriod =
                    2L * PdlpStep.PERIOD * running.length * (plan.shape().entries() + 1);
            int periods = Math.clamp(ENTRIES_PER_SLICE / entriesPerPeriod, 1, MOST_PERIODS_PER_SLICE);
            buffers.control[Stages.PHASES] = periods * PdlpStep.PHASES;
            execute(running, stages);
            stages.remove(Stage.SCALE);
            running = Arrays.stream(running)
                    .filter(lp -> batch.status(lp) == Lp.RUNNING)
                    .toArray();
        }
    }

    @Override
    public void fetchRows(int[] lps) {
        int size = plan.shape().recordSize();
        int most = Math.min(capacity, buffers.packed.length / size);
        for (int first = 0; first < lps.length; first += most) {
            int[] some = Arrays.copyOfRange(lps, first, Math.min(lps.length, first + most));
            execute(some, EnumSet.of(Stage.PACK));
            driver.accept(() -> program.fetch(buffers.packed));
            for (int item = 0; item < some.length; item++) {
                System.arraycopy(buffers.packed, item * size, batch.records(), batch.at(some[item]), size);
            }
        }
    }

    /** The ranges, envelopes and relaxations that the last cuts came from, for comparing devices. */
    double[] fetchWork() {
        driver.accept(() -> program.fetch(buffers.work));
        return buffers.work;
    }

    private void execute(int[] lps, Set<Stage> stages) {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }

        if (stages.contains(Stage.LOAD)) {
            for (int item = 0; item < lps.length; item++) {
                for (int k = 0; k < Buffers.inputSize(plan.shape()); k++) {
                    buffers.inbox[PdlpSettings.SIZE + item + k * capacity] = batch.records()[batch.at(lps[item]) + k];
                }
            }
        }
        buffers.select(plan.shape(), lps, stages);
        driver.accept(this::runProgram);
        if (stages.contains(Stage.STORE)) {
            receive(lps);
        }
    }

    /** It ends on the device's thread even if the solve has walked away, and the program is then fit for another. */
    private void runProgram() {
        healthy = false;
        program.execute();
        healthy = true;
    }

    /** Takes the outcomes from the outbox. No kernel writes an infinity or a NaN, so either shows a failure. */
    private void receive(int[] lps) {
        for (int item = 0; item < lps.length; item++) {
            for (int k = 0; k < Buffers.outcomeSize(plan.shape()); k++) {
                double value = buffers.outbox[item + k * capacity];
                if (!Double.isFinite(value)) {
                    healthy = false;
                    throw new DeviceException("it returned " + value);
                }
                batch.records()[batch.at(lps[item]) + k] = value;
            }
        }
    }

    /** Frees the device's memory. It must be called on the thread that calls the device. */
    void close() {
        program.close();
    }
}
