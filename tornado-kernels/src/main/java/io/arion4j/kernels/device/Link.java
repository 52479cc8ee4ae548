package io.arion4j.kernels.device;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Launches a program's stages and checks that each has run. A driver may only print that a launch or a copy has failed,
 * and leave the last batch's results in place. So every launch has a new serial number, which must come back for every
 * item, and at both ends of every result.
 */
final class Link implements AutoCloseable {
    /** The steps of one thread in a launch, and of all its threads. Both keep it far inside a display's watchdog. */
    private static final int STEPS_PER_THREAD = 1 << 14;

    private static final long STEPS_PER_LAUNCH = 1 << 27;

    /** A larger program would keep the device from the clock for too long. */
    private static final long MOST_BYTES = 2L << 30;

    /** The threads that fill a large card. */
    static final int FULL_CARD = 1 << 15;

    final Buffers buffers;

    /** Polled before each launch. */
    volatile BooleanSupplier stop = () -> false;

    private final Accelerator.Program program;
    private final int[] control;

    Link(Accelerator accelerator, Buffers buffers, Set<Stage> stages) {
        this.buffers = buffers;
        control = buffers.control;
        Set<Stage> all = EnumSet.of(Stage.SEND);
        all.addAll(stages);
        program = accelerator.load(buffers, all);
    }

    /** The bytes that a program may take. Every array on the device has a twin on the heap. */
    static long memoryOf(Accelerator accelerator) {
        return Math.min(
                Math.min(accelerator.memory(), MOST_BYTES), Runtime.getRuntime().maxMemory() / 4);
    }

    /** Uploads the list, the shape and the inbox, for launches on the first {@code count} items. */
    void send(int count) {
        int serial = control[Control.SERIAL] + 1;
        buffers.list[buffers.list.length - 1] = serial;
        buffers.shape[buffers.shape.length - 1] = serial;
        buffers.inbox[buffers.inbox.length - 1] = serial;
        control[Control.COUNT] = count;
        launch(Stage.SEND, 1);
    }

    /** Launches a stage in slices that cover the units from {@code from} up to {@code to}, each of that many steps. */
    void launchInSlices(Stage stage, int lanes, int from, int to, long stepsPerUnit) {
        long steps = Math.min(STEPS_PER_THREAD, STEPS_PER_LAUNCH / ((long) lanes * control[Control.COUNT]));
        int size = lanes * (int) Math.max(1, steps / stepsPerUnit);
        int first = from;
        do {
            control[Control.FROM] = first;
            first = (int) Math.min(to, (long) first + size);
            control[Control.TO] = first;
            launch(stage, lanes);
        } while (first < to);
    }

    /** The same with a thread for each unit. */
    void launchWide(Stage stage, int from, int to, long stepsPerUnit) {
        int size = (int) Math.max(1, STEPS_PER_LAUNCH / (stepsPerUnit * control[Control.COUNT]));
        for (int first = from; first < to; first = control[Control.TO]) {
            launchOn(stage, first, (int) Math.min(to, (long) first + size));
        }
    }

    /** One launch, with a thread for each unit. */
    void launchOn(Stage stage, int from, int to) {
        control[Control.FROM] = from;
        control[Control.TO] = to;
        launch(stage, to - from);
    }

    /**
     * Launches a stage with this many threads for each item.
     *
     * @throws DeviceException if it did not run for all of them
     * @throws CancellationException if the solve must stop
     */
    void launch(Stage stage, int lanes) {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
        control[Control.SERIAL]++;
        control[Control.THREADS] = lanes * control[Control.COUNT];
        program.execute(stage);
        for (int item = 0; item < control[Control.COUNT]; item++) {
            requireCurrent(stage, buffers.echo[item]);
        }
    }

    /** Runs {@link Stage#STORE}, which leaves field k of item i in the outbox at {@link Stages#outboxIndex}. */
    void store() {
        launch(Stage.STORE, 1);
        for (int item = 0; item < control[Control.COUNT]; item++) {
            requireCurrent(Stage.STORE, buffers.outbox[Stages.outboxIndex(control, item, -1)]);
            requireCurrent(Stage.STORE, buffers.outbox[Stages.outboxIndex(control, item, control[Control.OUTPUTS])]);
        }
    }

    void requireCurrent(Stage stage, double serial) {
        if (serial != control[Control.SERIAL]) {
            throw new DeviceException(
                    "its " + stage.name().toLowerCase(Locale.ROOT) + " stage did not answer for every box");
        }
    }

    double[] fetchWork() {
        program.fetchWork();
        return buffers.work;
    }

    @Override
    public void close() {
        program.close();
    }
}
