package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The kernels of GroupMethod or KelleyMethod on an {@link Accelerator}. */
public final class DevicePipeline implements Pipeline, AutoCloseable {
    /** The matrix entries that one slice of PDLP may visit, which keeps a slice short on any device. */
    private static final long ENTRIES_PER_SLICE = 1L << 26;

    /** After this many periods, the LPs that have ended leave the grid. */
    private static final int MOST_PERIODS_PER_SLICE = 8;

    /** What a slot's range, envelope or relaxation costs, in the steps of {@link Link}. */
    private static final int STEPS_PER_SLOT = 16;

    private final String name;
    private final CutLayout layout;
    private final Link link;
    private final Buffers buffers;
    private final CutPlan plan;
    private final int capacity;
    private final LpBatch batch;

    private Consumer<Runnable> driver = Runnable::run;

    /** Loads a program. Until {@link #attach}, the pipeline calls the device on the caller's thread. */
    DevicePipeline(Accelerator accelerator, CutPlan plan, int capacity) {
        this.plan = plan;
        this.capacity = capacity;
        name = accelerator.name();
        layout = new CutLayout(plan);
        buffers = layout.buffers(capacity);
        link = new Link(accelerator, buffers, layout.stages());
        batch = new LpBatch(plan.shape());
    }

    /**
     * Loads and tests a plan, for batches of up to {@code wanted} boxes, or if that is 0, of as many as suit the device.
     *
     * @throws DeviceException if the device cannot take the plan, or disagrees with the JVM
     */
    public static DevicePipeline prepare(Accelerator accelerator, Supplier<CutPlan> model, int wanted) {
        DevicePipeline pipeline;
        try {
            CutPlan plan = model.get();
            int most = wanted > 0 ? wanted : accelerator.isGpu() ? Link.FULL_CARD : Link.FULL_CARD / 16;
            pipeline = new DevicePipeline(
                    accelerator, plan, new CutLayout(plan).capacityWithin(most, Link.memoryOf(accelerator)));
        } catch (CutPlan.TooLargeException e) {
            throw new DeviceException(
                    "the model is too large for " + accelerator.description() + ": " + e.getMessage());
        }
        try {
            SelfTest.checkCuts(pipeline);
        } catch (RuntimeException | Error e) {
            pipeline.close();
            throw e;
        }
        return pipeline;
    }

    /** Hands the pipeline to a solve, whose calls go through the {@link DeviceThread}. */
    public Pipeline attach(BooleanSupplier mustStop) {
        link.stop = mustStop;
        driver = call -> DeviceThread.await(DeviceThread.submit(call), mustStop);
        return this;
    }

    @Override
    public String name() {
        return name;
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
        for (int item = 0; item < lps.length; item++) {
            for (int k = 0; k < layout.inputSize(); k++) {
                buffers.inbox[PdlpSettings.SIZE + item + k * capacity] = batch.records()[batch.at(lps[item]) + k];
            }
        }
        execute(lps, () -> {
            link.launch(Stage.LOAD, 1);
            if (round == 0) {
                int variables = plan.tape().variableCount();
                link.launchInSlices(Stage.RANGES, 1, variables, plan.tape().slotCount(), STEPS_PER_SLOT);
                link.launchInSlices(
                        Stage.ARCS, CutLayout.MOST_LANES, variables, plan.tape().slotCount(), STEPS_PER_SLOT);
                link.launchWide(Stage.TOUCHES, 4 * variables, 4 * plan.tape().slotCount(), 4 * STEPS_PER_SLOT);
                link.launchWide(Stage.ENVELOPES, 2 * variables, 2 * plan.tape().slotCount(), STEPS_PER_SLOT);
            }
            if (plan.method() instanceof CutMethod.Group group) {
                sample(group);
            }
            writeCuts(round);
            link.store();
        });
        receive(lps);
    }

    private void sample(CutMethod.Group group) {
        for (int zoom = group.scan() ? 1 : 0; zoom >= 0; zoom--) {
            int points = plan.code()[CutPlan.POINTS];
            if (layout.sampling() == Stage.SAMPLE_ON_CHIP) {
                link.launchInSlices(
                        Stage.SAMPLE_ON_CHIP,
                        Buffers.GROUP_SIZE,
                        0,
                        points,
                        (long) STEPS_PER_SLOT * plan.tape().slotCount());
            } else {
                for (int first = 0; first < points; first += layout.lanes()) {
                    link.launchOn(Stage.SAMPLE, first, Math.min(first + layout.lanes(), points));
                }
            }
            buffers.control[Control.ZOOM] = zoom;
            link.launch(Stage.SCAN, 1);
        }
    }

    private void writeCuts(int round) {
        int sides = plan.code()[CutPlan.SIDES];
        int lanes = Math.min(layout.lanes(), sides);
        buffers.control[Control.ROUND] = round;
        for (int cut = 0; cut < plan.mostCuts(); cut++) {
            buffers.control[Control.CUT] = cut;
            // A lane's scratch space holds one side's point from the first of these stages to the second.
            for (int first = 0; first < sides; first += lanes) {
                link.launchOn(Stage.RELAX, first, Math.min(first + lanes, sides));
                link.launchOn(Stage.CUT, first, Math.min(first + lanes, sides));
            }
            if (cut + 1 < plan.mostCuts()) {
                link.launchInSlices(
                        Stage.CHOOSE, lanes, 0, sides, (long) plan.code()[CutPlan.POINTS] * plan.mostCuts());
            }
        }
    }

    @Override
    public void pdlp(int[] lps, PdlpSettings settings) {
        System.arraycopy(settings.code(), 0, buffers.inbox, 0, PdlpSettings.SIZE);
        int[] running = lps;
        for (int slice = 0; running.length > 0; slice++) {
            boolean first = slice == 0;
            long entriesPerPeriod =
                    2L * PdlpStep.PERIOD * running.length * (plan.shape().entries() + 1);
            int periods = Math.clamp(ENTRIES_PER_SLICE / entriesPerPeriod, 1, MOST_PERIODS_PER_SLICE);
            execute(running, () -> {
                if (first) {
                    link.launch(Stage.SCALE, 1);
                }
                buffers.control[Control.TO] = periods * PdlpStep.PHASES;
                link.launch(layout.iteration(), layout.iteration() == Stage.ITERATE ? 1 : Buffers.GROUP_SIZE);
                link.launch(Stage.CERTIFY, 1);
                link.store();
            });
            receive(running);
            running = Arrays.stream(running)
                    .filter(lp -> batch.status(lp) == Lp.RUNNING)
                    .toArray();
        }
    }

    @Override
    public void fetchRows(int[] lps) {
        int size = plan.shape().recordSize();
        int most = buffers.packed.length / (size + 2);
        for (int first = 0; first < lps.length; first += most) {
            int[] some = Arrays.copyOfRange(lps, first, Math.min(lps.length, first + most));
            execute(some, () -> link.launch(Stage.PACK, Buffers.GROUP_SIZE));
            for (int item = 0; item < some.length; item++) {
                link.requireCurrent(Stage.PACK, buffers.packed[item * (size + 2)]);
                link.requireCurrent(Stage.PACK, buffers.packed[item * (size + 2) + size + 1]);
                System.arraycopy(buffers.packed, item * (size + 2) + 1, batch.records(), batch.at(some[item]), size);
            }
        }
    }

    /** The ranges, envelopes and relaxations that the last cuts came from, for comparing devices. */
    double[] fetchWork() {
        return link.fetchWork();
    }

    private void execute(int[] lps, Runnable launches) {
        if (lps.length > 0) {
            System.arraycopy(
                    plan.shape().code(), 0, buffers.shape, 0, plan.shape().code().length);
            System.arraycopy(lps, 0, buffers.list, 0, lps.length);
            driver.accept(() -> {
                link.send(lps.length);
                launches.run();
            });
        }
    }

    /** Takes the outcomes from the outbox. No kernel writes an infinity or a NaN, so either shows a failure. */
    private void receive(int[] lps) {
        for (int item = 0; item < lps.length; item++) {
            for (int k = 0; k < layout.outcomeSize(); k++) {
                double value = buffers.outbox[Stages.outboxIndex(buffers.control, item, k)];
                if (!Double.isFinite(value)) {
                    throw new DeviceException("it returned " + value);
                }
                batch.records()[batch.at(lps[item]) + k] = value;
            }
        }
    }

    /** Frees the device's memory. It must be called on the thread that calls the device. */
    @Override
    public void close() {
        link.close();
    }
}
