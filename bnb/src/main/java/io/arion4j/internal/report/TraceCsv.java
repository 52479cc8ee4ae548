package io.arion4j.internal.report;

import io.arion4j.internal.run.Progress;

/** The lines of a trace file. A value that is missing or infinite is an empty field. */
public final class TraceCsv {
    public static final String HEADER =
            "model,solve,seconds,iteration,nodes,open_nodes,objective,bound,gap,relative_gap,settled\n";

    private TraceCsv() {}

    /** One state of the model's {@code solve}-th solve. */
    public static String row(String model, int solve, Progress state) {
        return String.join(
                        ",",
                        text(model),
                        Integer.toString(solve),
                        Numbers.format("%.4f", state.seconds()),
                        Long.toString(state.iteration()),
                        Long.toString(state.nodes()),
                        Long.toString(state.openNodes()),
                        number(state.objective()),
                        number(state.bound()),
                        number(state.gap()),
                        number(state.relativeGap()),
                        number(state.settled()))
                + "\n";
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "";
    }

    /** Quoted, and behind an apostrophe if a spreadsheet would take it for a formula. */
    private static String text(String name) {
        String printable = name.replaceAll("\\p{Cntrl}", " ");
        String guard = printable.matches("(?s)\\s*[-+=@].*") ? "'" : "";
        return '"' + guard + printable.replace("\"", "\"\"") + '"';
    }
}
