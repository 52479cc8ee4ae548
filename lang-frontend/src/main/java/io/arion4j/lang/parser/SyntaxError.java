package io.arion4j.lang.parser;

/** Text that is not Julia, or is Julia that is not supported. Positions are offsets into the text. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int start;
    private final int end;
    private final String fix;
    private final boolean incomplete;

    SyntaxError(int start, int end, String cause, String fix, boolean incomplete) {
        super(cause, null, false, false);
        this.start = start;
        this.end = end;
        this.fix = fix;
        this.incomplete = incomplete;
    }

    public SyntaxError(int start, int end, String cause, String fix) {
        this(start, end, cause, fix, false);
    }

    /** Valid Julia that this language leaves out. {@code what} is a plural or a name. */
    public static SyntaxError unsupported(int start, int end, String what, String fix) {
        return new SyntaxError(start, end, "unsupported Julia: " + what, fix);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** A likely fix, or the empty string. */
    public String fix() {
        return fix;
    }

    /** Whether more lines could complete the text. */
    public boolean incomplete() {
        return incomplete;
    }
}
