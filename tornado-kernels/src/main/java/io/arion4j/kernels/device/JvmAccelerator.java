package io.arion4j.kernels.device;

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
    public void probe(double[] inputs, double[] outputs) {
        for (int thread = 0; thread < inputs.length; thread++) {
            SelfTest.probe(thread, inputs, outputs);
        }
    }

    @Override
    public Program load(Buffers buffers) {
        return new Program() {
            @Override
            public void execute() {
                for (Stage stage : buffers.stages()) {
                    if (stage == Stage.ITERATE && buffers.groupPerLp()) {
                        iterateInGroups(buffers);
                    } else {
                        for (int thread = 0; thread < buffers.threads(stage); thread++) {
                            run(stage, thread, buffers);
                        }
                    }
                }
            }

            @Override
            public void fetch(double[] array) {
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
            case LOAD -> Stages.load(thread, b.control, b.shape, b.inbox, b.lps);
            case BOX -> Stages.box(thread, b.control, b.code, b.numbers, b.rows, b.plan, b.shape, b.lps, b.work);
            case SAMPLE -> Stages.sample(thread, b.control, b.code, b.numbers, b.rows, b.plan, b.work);
            case SCAN -> Stages.scan(thread, b.control, b.numbers, b.plan, b.shape, b.lps, b.work);
            case CUT -> Stages.cut(thread, b.control, b.code, b.numbers, b.rows, b.plan, b.shape, b.lps, b.work);
            case SCALE -> Stages.scale(thread, b.control, b.shape, b.inbox, b.lps, b.states);
            case ITERATE -> Stages.iterate(thread, b.control, b.shape, b.inbox, b.states);
            case CERTIFY -> Stages.certify(thread, b.control, b.shape, b.lps, b.states);
            case STORE -> Stages.store(thread, b.control, b.shape, b.lps, b.outbox);
            case PACK -> Stages.pack(thread, b.control, b.lps, b.packed);
        }
    }

    private static void iterateInGroups(Buffers b) {
        for (int group = 0; group < b.threads(Stage.ITERATE) / Buffers.GROUP_SIZE; group++) {
            for (int phase = 0; phase < b.control[Stages.PHASES]; phase++) {
                for (int lane = 0; lane < Buffers.GROUP_SIZE; lane++) {
                    Stages.iteratePhase(group, lane, Buffers.GROUP_SIZE, phase, b.control, b.shape, b.inbox, b.states);
                }
            }
        }
    }
}
