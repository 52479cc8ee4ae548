package io.arion4j.kernels.device;

import java.util.List;

/** A device with memory of its own, which runs the {@link Stages}. All calls to it come from one thread. */
public interface Accelerator {
    /** The service that an adapter implements. */
    interface Provider {
        /**
         * Starts the runtime and lists its devices.
         *
         * @throws DeviceException if the runtime cannot be used
         */
        List<Accelerator> accelerators();
    }

    /** The stages, compiled for one set of {@link Buffers}. */
    interface Program extends AutoCloseable {
        /** Sends the inputs, runs in order the stages that the control array gives threads, and fetches the outbox. */
        void execute();

        /** Fetches {@link Buffers#packed} or {@link Buffers#work}. */
        void fetch(double[] array);

        /** Frees the device's memory. */
        @Override
        void close();
    }

    /** Such as {@code tornado:ptx}. */
    String name();

    /** The hardware's own name. */
    String description();

    boolean isGpu();

    boolean hasDoublePrecision();

    /** The bytes that one program may take. */
    long memory();

    /** Runs {@link SelfTest#probe} with one thread for each input. */
    void probe(double[] inputs, double[] outputs);

    Program load(Buffers buffers);
}
