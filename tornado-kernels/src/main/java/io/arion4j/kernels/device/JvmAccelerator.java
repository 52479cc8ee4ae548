package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.ChipSamples;
import java.util.Set;

/** Runs a device's stages on the JVM, one thread after another. Real devices are compared with it. */
public final class JvmAccelerator implements Accelerator {
    @Override
    public String name() {
        return "jvm";
    }

    @Override
    public String description() {
        return "the device kernels on the JVM";
    }

    @Override
    public boolean isGpu() {
        return false;
    }

    @Override
    public boolean hasDoublePrecision() {
        return true;
    }

    @Override
    public long memory() {
        return Long.MAX_VALUE;
    }

    @Override
    public Program load(Buffers buffers, Set<Stage> stages) {

        return new Program() {
            @Override
            public void execute(Stage stage) {
                if (!stages.contains(stage)) {
                    throw new IllegalArgumentException(stage + " is not loaded");
                }
                for (int thread = 0; thread < buffers.threads(); thread++) {
                    run(stage, thread, buffers);
                }
            }

            @Override
            public void fetchWork() {
                // The stages write into the host's array.
            }

            @Override
            public void close() {
                // Everything is on the heap.
            }
        };
    }

    private static void run(Stage stage, int thread, Buffers b) {
        switch (stage) {
            case SEND -> Stages.send(thread, b.control, b.echo, b.list, b.shape, b.inbox);
            case PROBE -> Stages.probe(thread, b.control, b.echo, b.inbox, b.resultOf(stage));
            case LOAD -> Stages.load(thread, b.control, b.echo, b.list, b.shape, b.inbox, b.lps);
            case RANGES ->
                CutStages.ranges(
                        thread, b.control, b.echo, b.code, b.numbers, b.rows, b.plan, b.list, b.shape, b.lps, b.work);
            case ARCS -> CutStages.arcs(thread, b.control, b.echo, b.code, b.numbers, b.list, b.work);
            case TOUCHES -> CutStages.touches(thread, b.control, b.echo, b.code, b.numbers, b.plan, b.list, b.work);
            case ENVELOPES -> CutStages.envelopes(thread, b.control, b.echo, b.code, b.numbers, b.plan, b.list, b.work);
            case SAMPLE ->
                CutStages.sample(thread, b.control, b.echo, b.code, b.numbers, b.rows, b.plan, b.list, b.work);
            case SCAN -> CutStages.scan(thread, b.control, b.echo, b.numbers, b.plan, b.list, b.shape, b.lps, b.work);
            case RELAX ->
                CutStages.relax(
                        thread, b.control, b.echo, b.code, b.numbers, b.rows, b.plan, b.list, b.shape, b.lps, b.work);
            case CUT ->
                CutStages.cut(
                        thread, b.control, b.echo, b.code, b.numbers, b.rows, b.plan, b.list, b.shape, b.lps, b.work);
            case CHOOSE ->
                CutStages.choose(thread, b.control, b.echo, b.numbers, b.plan, b.list, b.shape, b.lps, b.work);
            case SCALE -> PdlpStages.scale(thread, b.control, b.echo, b.list, b.shape, b.inbox, b.lps, b.states);
            case ITERATE -> PdlpStages.iterate(thread, b.control, b.echo, b.list, b.shape, b.inbox, b.states);
            case CERTIFY -> PdlpStages.certify(thread, b.control, b.echo, b.list, b.shape, b.lps, b.states);
            case STORE -> Stages.store(thread, b.control, b.echo, b.rows, b.list, b.lps, b.resultOf(stage));
            case PACK -> Stages.pack(thread, b.control, b.echo, b.list, b.lps, b.resultOf(stage));
            case LANES -> Stages.lanes(thread, b.control, b.echo, b.code, b.numbers, b.inbox, b.lps);
            case SAMPLE_ON_CHIP -> {
                int item = thread / Buffers.GROUP_SIZE;
                for (int point = b.control[Control.FROM] + thread % Buffers.GROUP_SIZE;
                        point < b.control[Control.TO];
                        point += Buffers.GROUP_SIZE) {
                    ChipSamples.evaluate(
                            b.cells,
                            b.numbers,
                            b.plan,
                            b.work,
                            Control.workRecord(b.control, b.list[item]),
                            Control.STRIDE,
                            point);
                }
                Stages.echoItem(item, b.control, b.echo);
            }
            case ITERATE_IN_GROUPS -> {
                if (thread % Buffers.GROUP_SIZE == 0) {
                    iterateInGroup(thread / Buffers.GROUP_SIZE, b);
                }
            }
        }
    }

    /** The first thread of a work-group acts for all, phase by phase, as the barriers would have it. */
    private static void iterateInGroup(int item, Buffers b) {
        for (int phase = 0; phase < PdlpStages.iteratePhases(b.control); phase++) {
            for (int lane = 0; lane < Buffers.GROUP_SIZE; lane++) {
                PdlpStages.iteratePhase(
                        item, lane, Buffers.GROUP_SIZE, phase, b.control, b.list, b.shape, b.inbox, b.states);
            }
        }
        Stages.echoItem(item, b.control, b.echo);
    }
}
