package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a device, compiles a plan for it and tests the result, all in the background. Compiling takes seconds, so the
 * last program to be given back is kept for a while, and serves the next plan that fits it.
 */
public final class Preparation implements AutoCloseable {
    /** Asks for the first GPU that passes its self-test. It is no error if there is no GPU. */
    public static final int ANY_GPU = -2;

    /** Asks for the first device that passes its self-test, GPUs before the rest. */
    public static final int ANY_DEVICE = -1;

    /** A larger batch would keep the device from the clock for too long. */
    private static final long MOST_BYTES = 512L << 20;

    /** Batches may be this many times smaller if that saves compiling again. */
    private static final int MOST_SHRINKAGE = 4;

    private static final Duration SPARE_LIFE = Duration.ofMinutes(2);

    // Only the device thread touches these.
    private static @Nullable DevicePipeline spare;
    private static long returns;

    private final Future<Optional<DevicePipeline>> pipeline;
    private volatile boolean closed;

    /**
     * Starts the work.
     *
     * @param device an index among the provider's devices, {@link #ANY_DEVICE} or {@link #ANY_GPU}
     * @param wanted the largest batch to make room for
     */
    public Preparation(Accelerator.Provider provider, int device, Supplier<CutPlan> plan, int wanted) {
        pipeline = DeviceThread.submit(() ->
                closed ? Optional.empty() : choose(provider, device).map(chosen -> prepare(chosen, plan, wanted)));
    }

    private static Optional<Accelerator> choose(Accelerator.Provider provider, int device) {
        List<String> refusals = new ArrayList<>();
        for (Accelerator candidate : candidates(provider, device)) {
            Optional<String> refusal = Devices.refusal(candidate);
            if (refusal.isEmpty()) {
                return Optional.of(candidate);
            }
            refusals.add(Devices.describe(candidate) + " is refused: " + refusal.get());
        }
        if (!refusals.isEmpty()) {
            throw new DeviceException(String.join("; ", refusals));
        }
        return Optional.empty();
    }

    private static List<Accelerator> candidates(Accelerator.Provider provider, int device) {
        if (device == ANY_GPU) {
            return provider.accelerators().stream().filter(Accelerator::isGpu).toList();
        }
        List<Accelerator> all = Devices.nonempty(provider);
        if (device >= all.size()) {
            throw new DeviceException("TornadoVM's last device is tornado:" + (all.size() - 1));
        }
        return device == ANY_DEVICE
                ? all.stream()
                        .sorted(Comparator.comparing(Accelerator::isGpu).reversed())
                        .toList()
                : List.of(all.get(device));
    }

    private static DevicePipeline prepare(Accelerator accelerator, Supplier<CutPlan> model, int wanted) {
        // Every array on the device has a twin on the heap, and half of the memory is left as room to spare.
        long memory = Math.min(
                        Math.min(accelerator.memory(), MOST_BYTES),
                        Runtime.getRuntime().maxMemory() / 4)
                / 2;
        DevicePipeline prepared;
        try {
            CutPlan plan = model.get();
            prepared = load(accelerator, plan, Buffers.capacityWithin(plan, wanted, memory));
        } catch (CutPlan.TooLargeException e) {
            throw new DeviceException(
                    "the model is too large for " + accelerator.description() + ": " + e.getMessage());
        }
        try {
            SelfTest.checkProgram(prepared);
        } catch (RuntimeException | Error e) {
            prepared.close();
            throw e;
        }
        return prepared;
    }

    private static DevicePipeline load(Accelerator accelerator, CutPlan plan, int capacity) {
        DevicePipeline old = spare;
        if (old != null && old.capacityFor(accelerator, plan) >= Math.ceilDiv(capacity, MOST_SHRINKAGE)) {
            spare = null;
            return old.handOver(plan, Math.min(capacity, old.capacityFor(accelerator, plan)));
        }
        replaceSpare(null);
        return new DevicePipeline(accelerator, plan, capacity, true);
    }

    private static void replaceSpare(@Nullable DevicePipeline next) {
        DevicePipeline old = spare;
        spare = next;
        if (old != null) {
            old.close();
        }
    }

    /** Whether {@link #await} would return or throw at once. */
    public boolean isDone() {
        return pipeline.isDone();
    }

    /**
     * Waits for the pipeline, which this object goes on owning. There is none if a GPU was asked for and none exists.
     *
     * @throws DeviceException if no device can be used
     * @throws CancellationException if {@code mustStop} says so first
     */
    public Optional<Pipeline> await(BooleanSupplier mustStop) {
        return DeviceThread.await(pipeline, mustStop).map(ready -> ready.attach(mustStop));
    }

    /** Gives the program back once the work has ended, and drops the work if it has not begun. */
    @Override
    public void close() {
        closed = true;
        leaveForLater();
    }

    /** Lets the work go on, so that a later plan finds the program compiled. This takes the place of closing. */
    public void leaveForLater() {
        DeviceThread.post(Duration.ZERO, () -> {
            if (pipeline.state() == Future.State.SUCCESS) {
                pipeline.resultNow().ifPresent(Preparation::keep);
            }
        });
    }

    private static void keep(DevicePipeline returned) {
        replaceSpare(returned);
        long turn = ++returns;
        DeviceThread.post(SPARE_LIFE, () -> {
            if (turn == returns) {
                replaceSpare(null);
            }
        });
    }
}
