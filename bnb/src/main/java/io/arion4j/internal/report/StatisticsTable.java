package io.arion4j.internal.report;

import io.arion4j.internal.run.Statistics;
import java.io.PrintWriter;
import java.util.List;

/** What each technique cost and achieved, for a person to read. */
public final class StatisticsTable {
    private static final String ROW = "%-22s %12s %9s %14s";

    private StatisticsTable() {}

    public static void print(PrintWriter out, List<Statistics.Entry> entries) {
        Statistics.Kind kind = null;
        for (Statistics.Entry entry : entries) {
            if (entry.kind() != kind) {
                kind = entry.kind();
                out.println();
                out.println(Numbers.format(ROW, kind.label(), "calls", "seconds", kind.effect));
            }
            String seconds = Numbers.format("%.3f", entry.seconds());
            out.println(Numbers.format(ROW, "  " + entry.name(), entry.calls(), seconds, entry.effect()));
        }
        out.flush();
    }
}
