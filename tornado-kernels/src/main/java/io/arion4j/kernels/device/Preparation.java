package io.arion4j.kernels.device;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Loads something onto the chosen device in the background, and frees it there when it is closed. */
public final class Preparation<T extends AutoCloseable> implements AutoCloseable {
    private final Future<Optional<T>> loaded;
    private volatile boolean closed;

    public Preparation(DeviceChoice choice, Function<Accelerator, T> load) {
        loaded = DeviceThread.submit(
                () -> closed ? Optional.empty() : choice.device().map(load));
    }

    /** Whether {@link #await} would return or throw at once. */
    public boolean isDone() {
        return loaded.isDone();
    }

    /**
     * Waits for what was loaded, which this object goes on owning. There is none if a GPU was asked for and none exists.
     *
     * @throws DeviceException if no device can be used
     * @throws java.util.concurrent.CancellationException if {@code mustStop} says so first
     */
    public Optional<T> await(BooleanSupplier mustStop) {
        return DeviceThread.await(loaded, mustStop);
    }

    /** Frees the device's memory once the work has ended, and drops the work if it has not begun. */
    @Override
    public void close() {
        closed = true;
        leaveForLater();
    }

    /** Lets the work go on, so that a later solve finds the kernels compiled. This takes the place of closing. */
    public void leaveForLater() {
        DeviceThread.post(() -> {
            if (loaded.state() == Future.State.SUCCESS && loaded.resultNow().isPresent()) {
                loaded.resultNow().get().close();
            }
            return true;
        });
    }
}
