package io.arion4j.internal.report;

import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import java.io.PrintWriter;

/**
 * Keeps the state of the search on a terminal's last line, below the rows of its log. It must hear a warning before the
 * monitor that prints it, so that the line is gone by then.
 */
public final class LiveLine implements SolveMonitor, AutoCloseable {
    private static final String ERASE = "\r\033[K";
    // With wrapping off, a narrow window cuts the line short, and it can still be erased.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";
    private static final double REFRESH_SECONDS = 0.1;

    private final PrintWriter terminal;
    private final IterationLog log;
    private final boolean maximize;
    private boolean shown;
    private double drawnSeconds;

    /** Draws on the {@code terminal} to which {@code log} prints, and passes the progress on to the log. */
    public LiveLine(PrintWriter terminal, IterationLog log, boolean maximize) {
        this.terminal = terminal;
        this.log = log;
        this.maximize = maximize;
    }

    @Override
    public void progress(Progress progress) {
        if (log.isDue(progress)) {
            close();
            log.progress(progress);
        }
        if (!shown || progress.seconds() - drawnSeconds >= REFRESH_SECONDS) {
            terminal.print(ERASE + WRAP_OFF + text(progress) + WRAP_ON);
            terminal.flush();
            shown = true;
            drawnSeconds = progress.seconds();
        }
    }

    @Override
    public void warning(String message) {
        close();
    }

    /** Erases the line. */
    @Override
    public void close() {
        if (shown) {
            terminal.print(ERASE);
            terminal.flush();
            shown = false;
        }
    }

    private String text(Progress progress) {
        // Rounded down, so that 100% means finished.
        double settledPercent = Math.floor(progress.settled() * 1e4) / 1e2;
        return Numbers.format(
                "[%.6g, %.6g]  gap %.2g  %s nodes/s  %s open  %.2f%% settled  %.0f s",
                maximize ? progress.objective() : progress.bound(),
                maximize ? progress.bound() : progress.objective(),
                progress.gap(),
                abbreviated(progress.nodes() / Math.max(progress.seconds(), 1e-3)),
                abbreviated((double) progress.openNodes()),
                settledPercent,
                progress.seconds());
    }

    private static String abbreviated(double count) {
        if (count < 1e4) {
            return Numbers.format("%.0f", count);
        }
        return count < 1e6 ? Numbers.format("%.0fk", count / 1e3) : Numbers.format("%.1fM", count / 1e6);
    }
}
