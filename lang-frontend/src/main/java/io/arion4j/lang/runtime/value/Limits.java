package io.arion4j.lang.runtime.value;

/** The sizes past which a script is refused. */
public final class Limits {
    public static final int MAX_ELEMENTS = 10_000_000;
    public static final int MAX_EXPRESSIONS = 10_000_000;
    public static final int MAX_CALL_DEPTH = 10_000;
    public static final int MAX_INCLUDE_DEPTH = 50;
    public static final int MAX_TEXT = 100_000_000;

    static final String KIND = "limit exceeded";

    private Limits() {}

    /** The number of elements of a collection, if one that large is allowed. */
    public static int elements(double count) {
        if (count > MAX_ELEMENTS) {
            throw exceeded("a collection may hold at most " + MAX_ELEMENTS + " elements", "check its size");
        }
        return (int) count;
    }

    /** The length of a string, or the size of a file, if one that large is allowed. */
    public static int text(double length) {
        if (length > MAX_TEXT) {
            throw exceeded("a string or a file may hold at most " + MAX_TEXT + " characters", "");
        }
        return (int) length;
    }

    public static JuliaError outOfMemory() {
        return exceeded("out of memory", "check the sizes of the arrays, or give Java more with -Xmx");
    }

    public static JuliaError exceeded(String limit, String fix) {
        return new JuliaError(KIND, limit, fix);
    }
}
