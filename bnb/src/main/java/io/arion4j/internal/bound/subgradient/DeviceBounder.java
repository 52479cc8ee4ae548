package io.arion4j.internal.bound.subgradient;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.DeviceUse;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.DeviceException;
import io.arion4j.kernels.device.DevicePipeline;
import io.arion4j.kernels.device.Pipeline;
import io.arion4j.kernels.device.Preparation;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends each batch to a device or to the CPU. A device that the user named gets every batch, and the solve waits for it.
 * Under {@code device=auto} the CPU starts at once, and a GPU takes the large batches once its kernels are compiled.
 * Either way, a device that fails hands that batch and all later ones to the CPU, with a warning.
 */
final class DeviceBounder implements Bounder {
    private final Bounder cpu;
    private final Function<Accelerator, DevicePipeline> load;
    private final HandOff handOff;
    private final SolveContext context;
    private final DeviceUse use;

    private @Nullable Preparation<DevicePipeline> preparation;
    private @Nullable Pipeline pipeline;
    private @Nullable Bounder device;

    /**
     * Waits for a named device, or until the solve is stopped. Otherwise it touches no driver until a batch is large.
     *
     * @throws OptionException if a named device cannot be used
     */
    DeviceBounder(Bounder cpu, Function<Accelerator, DevicePipeline> load, HandOff handOff, SolveContext context) {
        this.cpu = cpu;
        this.load = load;
        this.handOff = handOff;
        this.context = context;
        use = context.device();
        if (use.isNamed()) {
            use.require(this::connect);
        }
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        if (use.isPossible()
                && (use.isNamed() || batch.size() > context.options().get(Options.GPU_LP_BREAK_POINT))) {
            try {
                if (device == null && preparation().isDone()) {
                    connect();
                }
                if (device != null && pipeline != null) {
                    use.served(pipeline.name());
                    device.bound(batch, cutoff);
                    return;
                }
            } catch (DeviceException e) {
                use.abandon(e);
            }
        }
        cpu.bound(batch, cutoff);
    }

    private Preparation<DevicePipeline> preparation() {
        if (preparation == null) {
            preparation = use.prepare(load);
        }
        return preparation;
    }

    private void connect() {
        pipeline = preparation()
                .await(context::mustStop)
                .map(ready -> ready.attach(context::mustStop))
                .orElse(null);
        if (pipeline == null) {
            use.abandon();
        } else {
            device = new CutBounder(pipeline, handOff, context);
        }
    }

    @Override
    public int widestBatch() {
        return pipeline != null && use.isPossible() ? pipeline.capacity() : 0;
    }

    @Override
    public LpCounts lps() {
        return device == null ? cpu.lps() : cpu.lps().plus(device.lps());
    }
}
