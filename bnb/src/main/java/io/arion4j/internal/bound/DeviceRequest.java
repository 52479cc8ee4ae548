package io.arion4j.internal.bound;

import io.arion4j.internal.option.Options;
import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Preparation;
import io.arion4j.kernels.tape.Tape;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What a solve wants of a device. The kernels for one request may be prepared ahead, for the solve to claim. */
record DeviceRequest(Tape tape, CutMethod method, int device, int batchSize) {
    private record Ahead(DeviceRequest request, Preparation preparation) {}

    private static final AtomicReference<@Nullable Ahead> AHEAD = new AtomicReference<>();

    static DeviceRequest of(Tape tape, CutMethod method, Options options) {
        String name = options.get(Options.DEVICE);
        int device =
                switch (name) {
                    case "auto" -> Preparation.ANY_GPU;
                    case "tornado" -> Preparation.ANY_DEVICE;
                    default -> Integer.parseInt(name.substring(name.indexOf(':') + 1));
                };
        return new DeviceRequest(tape, method, device, options.get(Options.MAX_PARALLEL_NODES));
    }

    void prepareAhead(Accelerator.Provider provider) {
        Ahead replaced = AHEAD.getAndSet(new Ahead(this, claim(provider)));
        if (replaced != null) {
            replaced.preparation().close();
        }
    }

    /** The preparation that was started ahead, if it is for the same request, or else a new one. */
    Preparation claim(Accelerator.Provider provider) {
        Ahead ahead = AHEAD.getAndSet(null);
        if (ahead != null) {
            if (isServedBy(ahead.request())) {
                return ahead.preparation();
            }
            ahead.preparation().close();
        }
        return new Preparation(provider, device, () -> new CutPlan(tape, method), batchSize);
    }

    private boolean isServedBy(DeviceRequest other) {
        return device == other.device
                && batchSize == other.batchSize
                && method.equals(other.method)
                && CutPlan.isSameModel(tape, other.tape);
    }
}
