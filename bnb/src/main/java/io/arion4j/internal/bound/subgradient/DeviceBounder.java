package io.arion4j.internal.bound.subgradient;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.device.DeviceException;
import io.arion4j.kernels.device.Preparation;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends each batch to a device or to the CPU. A device that the user named gets every batch, and the solve waits for it.
 * Under {@code device=auto} the CPU starts at once, and a GPU takes the large batches once its kernels are compiled.
 * Either way, a device that fails hands that batch and all later ones to the CPU, with a warning.
 */
final class DeviceBounder implements Bounder {
    private enum Role {
        TAKES_EVERY_BATCH,
        TAKES_LARGE_BATCHES,
        FILTERS_LARGE_BATCHES
    }

    private final Bounder cpu;
    private final Supplier<Preparation> prepare;
    private final HandOff handOff;
    private final SolveContext context;
    private final Role role;
    private @Nullable Preparation preparation;
    private @Nullable Bounder device;
    private boolean abandoned;

    private DeviceBounder(
            Bounder cpu, Supplier<Preparation> prepare, HandOff handOff, SolveContext context, Role role) {
        this.cpu = cpu;
        this.prepare = prepare;
        this.handOff = handOff;
        this.context = context;
        this.role = role;
    }

    /**
     * Waits for the device, or until the solve is stopped.
     *
     * @throws OptionException if the device cannot be used
     */
    static Bounder required(Bounder cpu, Supplier<Preparation> prepare, HandOff handOff, SolveContext context) {
        DeviceBounder bounder = new DeviceBounder(cpu, prepare, handOff, context, Role.TAKES_EVERY_BATCH);
        try {
            bounder.connect();
        } catch (DeviceException e) {
            bounder.close();
            throw new OptionException(
                    "device=" + context.options().get(Options.DEVICE) + " cannot be used: " + e.getMessage());
        } catch (CancellationException stopped) {
            bounder.abandoned = true;
        }
        return bounder;
    }

    /**
     * Touches no driver until a batch is large.
     *
     * @param cpuIsStronger whether the CPU should go on with the nodes that the GPU leaves open
     */
    static Bounder automatic(
            Bounder cpu, Supplier<Preparation> prepare, HandOff handOff, SolveContext context, boolean cpuIsStronger) {
        return new DeviceBounder(
                cpu, prepare, handOff, context, cpuIsStronger ? Role.FILTERS_LARGE_BATCHES : Role.TAKES_LARGE_BATCHES);
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        boolean large = batch.size() > context.options().get(Options.GPU_LP_BREAK_POINT);
        if (!abandoned && (role == Role.TAKES_EVERY_BATCH || large)) {
            try {
                if (device == null && preparation().isDone()) {
                    connect();
                }
                if (device != null) {
                    device.bound(batch, cutoff);
                    if (role == Role.FILTERS_LARGE_BATCHES) {
                        cpu.bound(
                                batch.stream()
                                        .filter(node -> node.bound() < cutoff)
                                        .toList(),
                                cutoff);
                    }
                    return;
                }
            } catch (DeviceException e) {
                String subject =
                        device == null ? "The GPU cannot be used" : "The device " + device.device() + " failed";
                context.monitor().warning(subject + " (" + e.getMessage() + "), so the solve goes on with the CPU.");
                abandoned = true;
            }
        }
        cpu.bound(batch, cutoff);
    }

    private Preparation preparation() {
        if (preparation == null) {
            preparation = prepare.get();
        }
        return preparation;
    }

    private void connect() {
        device = preparation()
                .await(context::mustStop)
                .map(pipeline -> new CutBounder(pipeline, handOff, context))
                .orElse(null);
        abandoned = device == null;
    }

    @Override
    public String device() {
        return device == null || abandoned ? cpu.device() : device.device();
    }

    @Override
    public long work() {
        return cpu.work();
    }

    @Override
    public LpCounts lps() {
        return device == null ? cpu.lps() : cpu.lps().plus(device.lps());
    }

    @Override
    public void close() {
        if (preparation != null) {
            preparation.close();
        }
        cpu.close();
    }
}
