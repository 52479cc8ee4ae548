package io.arion4j.internal.report;

import java.util.Locale;

/** Numbers as the reports print them, whatever the user's locale. */
public final class Numbers {
    private Numbers() {}

    /** {@link String#format} without a locale, which also spares a short solve the loading of locale data. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that the product does not ship.
    public static String format(String pattern, Object... values) {
        return String.format((Locale) null, pattern, values).replace("Infinity", "Inf");
    }

    /** Four significant digits, as in EAGO's log. */
    public static String scientific(double value) {
        return Double.isFinite(value) ? format("%.3E", value) : exact(value);
    }

    /** The shortest text that reads back as the same number, in a form that Julia accepts. */
    public static String exact(double value) {
        return Double.toString(value).replace('E', 'e').replace("Infinity", "Inf");
    }
}
