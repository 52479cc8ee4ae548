package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Chooses a device, compiles a plan for it and tests the result, all in the background. */
public final class Preparation implements AutoCloseable {
    /** Asks for the first GPU that passes its self-test. It is no error if there is no GPU. */
    public static final int ANY_GPU = -2;

    /** Asks for the first device that passes its self-test, GPUs before the rest. */
    public static final int ANY_DEVICE = -1;

    /** A larger batch would keep the device from the clock for too long. */
    private static final long MOST_BYTES = 512L << 20;

    private final Future<Optional<DevicePipeline>> pipeline;

    /**
     * Starts the work.
     *
     * @param device an index among the provider's devices, {@link #ANY_DEVICE} or {@link #ANY_GPU}
     * @param wanted the largest batch to make room for
     */
    public Preparation(Accelerator.Provider provider, int device, Supplier<CutPlan> plan, int wanted) {
        pipeline = DeviceThread.submit(
                () -> choose(provider, device).map(accelerator -> compile(accelerator, plan.get(), wanted)));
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

    private static DevicePipeline compile(Accelerator accelerator, CutPlan plan, int wanted) {
        // Every array on the device has a twin on the heap.
        long memory = Math.min(
                Math.min(accelerator.memory(), MOST_BYTES), Runtime.getRuntime().maxMemory() / 4);
        DevicePipeline compiled;
        try {
            compiled = new DevicePipeline(accelerator, plan, wanted, memory);
        } catch (CutPlan.TooLargeException e) {
            throw new DeviceException(
                    "the model is too large for " + accelerator.description() + ": " + e.getMessage());
        }
        try {
            SelfTest.checkProgram(compiled);
        } catch (RuntimeException | Error e) {
            compiled.close();
            throw e;
        }
        return compiled;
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
        Optional<DevicePipeline> ready = DeviceThread.await(pipeline, mustStop);
        ready.ifPresent(compiled -> compiled.attach(mustStop));
        return ready.map(compiled -> compiled);
    }

    /** Frees the device's memory, once the work has ended. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to tell.
    public void close() {
        DeviceThread.submit(() -> {
            if (pipeline.state() == Future.State.SUCCESS) {
                pipeline.resultNow().ifPresent(Pipeline::close);
            }
        });
    }
}
