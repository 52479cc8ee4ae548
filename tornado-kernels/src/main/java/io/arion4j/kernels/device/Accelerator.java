package io.arion4j.kernels.device;

import java.util.List;
import java.util.Set;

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

    /** Some stages, ready to run on one set of {@link Buffers}. The first to run is {@link Stage#SEND}. */
    interface Program extends AutoCloseable {
        /** Sends the control array, launches one stage, and fetches its echo and its result. It may fail in silence. */
        void execute(Stage stage);

        /** Fetches {@link Buffers#work}, for comparing devices. */
        void fetchWork();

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

    Program load(Buffers buffers, Set<Stage> stages);
}
