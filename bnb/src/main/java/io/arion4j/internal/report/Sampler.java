package io.arion4j.internal.report;

import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import java.util.function.Consumer;

/**
 * Thins a solve's progress to what a record of it needs: each new incumbent, and otherwise a state whenever the time has
 * grown by 1%. An hour then takes about a thousand states, however fast the batches come.
 */
public final class Sampler implements SolveMonitor {
    private static final double GROWTH = 1.01;
    private static final double LEAST_PAUSE_SECONDS = 0.002;

    private final Consumer<Progress> record;
    private double objective = Double.NaN;
    private double nextSeconds;

    public Sampler(Consumer<Progress> record) {
        this.record = record;
    }

    @Override
    public void progress(Progress progress) {
        if (progress.objective() != objective || progress.seconds() >= nextSeconds) {
            objective = progress.objective();
            nextSeconds = progress.seconds() * GROWTH + LEAST_PAUSE_SECONDS;
            record.accept(progress);
        }
    }
}
