package io.arion4j.internal.report;

import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import java.util.List;

/** Several monitors as one: each hears everything, and any can stop the solve. */
public record Monitors(List<SolveMonitor> all) implements SolveMonitor {
    public Monitors {
        all = List.copyOf(all);
    }

    public static Monitors of(SolveMonitor... all) {
        return new Monitors(List.of(all));
    }

    @Override
    public void warning(String message) {
        for (SolveMonitor monitor : all) {
            monitor.warning(message);
        }
    }

    @Override
    public void progress(Progress progress) {
        for (SolveMonitor monitor : all) {
            monitor.progress(progress);
        }
    }

    @Override
    public boolean stopRequested() {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).stopRequested()) {
                return true;
            }
        }
        return false;
    }
}
