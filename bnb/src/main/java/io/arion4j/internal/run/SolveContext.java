package io.arion4j.internal.run;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Devices;
import io.arion4j.kernels.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every stage of one solve shares: its settings, threads, device, clock and monitor. */
public final class SolveContext implements AutoCloseable {
    private final Options options;
    private final SolveMonitor monitor;
    private final Workers workers;
    private final DeviceUse device;
    private final Statistics statistics = new Statistics();
    private final double timeLimit;
    private final long startNanos = System.nanoTime();
    private @Nullable ClusterCounts clusterCounts;

    public SolveContext(Options options, SolveMonitor monitor) {
        this(options, monitor, Devices.hasTornado() ? Devices.tornado() : null);
    }

    /** With the devices of this provider, if there is one. */
    public SolveContext(Options options, SolveMonitor monitor, Accelerator.@Nullable Provider devices) {
        this.device =
                new DeviceUse(options.get(Options.DEVICE), options.cluster().isPresent(), devices, monitor);
        this.clusterCounts = options.cluster()
                .map(cluster -> new ClusterCounts(cluster.executors(), 0, 0))
                .orElse(null);
        this.options = options;
        this.monitor = monitor;
        this.workers = new Workers(options.get(Options.THREADS));
        this.timeLimit = options.get(Options.TIME_LIMIT);
    }

    public Options options() {
        return options;
    }

    public SolveMonitor monitor() {
        return monitor;
    }

    public Workers workers() {
        return workers;
    }

    public DeviceUse device() {
        return device;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Null if the solve has no cluster. */
    public @Nullable ClusterCounts clusterCounts() {
        return clusterCounts;
    }

    public void count(ClusterCounts round) {
        clusterCounts = round.plus(clusterCounts);
    }

    /** Sets to work those techniques of a list that are switched on. */
    public <F, P> List<Counted<P>> enlist(Statistics.Kind kind, List<Technique<F>> techniques, Function<F, P> create) {
        List<Counted<P>> parts = new ArrayList<>();
        for (Technique<F> technique : techniques) {
            if (technique.isOn(options)) {
                parts.add(new Counted<>(create.apply(technique.part()), statistics.tally(kind, technique.name())));
            }
        }
        return parts;
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) * 1e-9;
    }

    /** Whether time is up or the user has asked to stop. Long loops poll it, from any thread. */
    public boolean mustStop() {
        return seconds() >= timeLimit || monitor.stopRequested();
    }

    /** The status of a solve that ends because it {@link #mustStop}. */
    public Termination stopReason() {
        return monitor.stopRequested() ? Termination.INTERRUPTED : Termination.TIME_LIMIT;
    }

    @Override
    public void close() {
        device.close();
        workers.close();
    }
}
