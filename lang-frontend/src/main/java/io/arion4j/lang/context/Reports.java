package io.arion4j.lang.context;

import com.oracle.truffle.api.source.SourceSection;

/** Formats errors and warnings: the place, the cause, the source line with carets, and a likely fix. */
public final class Reports {
    /** Lines can be hundreds of kilobytes long, so only this much is shown on either side of the fault. */
    private static final int CONTEXT = 60;

    private Reports() {}

    /** {@code file:line:column}. */
    public static String place(SourceSection section) {
        return section.getSource().getName() + ":" + section.getStartLine() + ":" + section.getStartColumn();
    }

    public static String format(SourceSection section, String severity, String cause, String fix) {
        String line = section.getSource().getLength() == 0
                ? ""
                : section.getSource().getCharacters(section.getStartLine()).toString();
        int column = Math.min(section.getStartColumn() - 1, line.length());
        int from = column > 2 * CONTEXT ? column - CONTEXT : 0;
        int to = Math.min(line.length(), column + 2 * CONTEXT);
        String before = (from > 0 ? "…" : "") + line.substring(from, column);
        String shown =
                (before + line.substring(column, to) + (to < line.length() ? "…" : "")).replaceAll("\\p{Cc}", " ");
        String number = Integer.toString(section.getStartLine());
        int carets = Math.max(1, width(line.substring(column, Math.min(to, column + section.getCharLength()))));
        return place(section) + ": " + severity + ": " + cause
                + "\n  " + number + " | " + shown.stripTrailing()
                + "\n  " + " ".repeat(number.length()) + " | " + " ".repeat(width(before)) + "^".repeat(carets)
                + (fix.isEmpty() ? "" : "\n  hint: " + fix);
    }

    private static int width(String text) {
        return (int) text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
    }
}
