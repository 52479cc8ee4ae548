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
                for (Stage stage : Stage.values()) {
                    for (int thread = 0; thread < buffers.threads(stage); thread++) {
                        run(stage, thread, buffers);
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
            case ITERATE_IN_GROUPS -> iterateInGroup(thread, b);
            case CERTIFY -> Stages.certify(thread, b.control, b.shape, b.lps, b.states);
            case STORE -> Stages.store(thread, b.control, b.shape, b.lps, b.outbox);
            case PACK -> Stages.pack(thread, b.control, b.lps, b.packed);
        }
    }

    /** The first thread of a work-group acts for all, phase by phase, as the barriers would have it. */
    private static void iterateInGroup(int thread, Buffers b) {
        for (int phase = 0; thread % Buffers.GROUP_SIZE == 0 && phase < Stages.groupPhases(b.control); phase++) {
            for (int lane = 0; lane < Buffers.GROUP_SIZE; lane++) {
                Stages.iteratePhase(
                        thread / Buffers.GROUP_SIZE,
                        lane,
                        Buffers.GROUP_SIZE,
                        phase,
                        b.control,
                        b.shape,
                        b.inbox,
                        b.states);
            }
        }
    }
}
