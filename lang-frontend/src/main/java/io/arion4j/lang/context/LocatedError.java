package io.arion4j.lang.context;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import io.arion4j.lang.parser.SyntaxError;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error at a place in a script. Hosts see it as a PolyglotException, whose message is the whole report. */
@ExportLibrary(InteropLibrary.class)
public final class LocatedError extends AbstractTruffleException {
    private static final long serialVersionUID = 1;
    private static final int MAX_CALLERS = 5;

    private final transient SourceSection section;
    private final transient List<SourceSection> callers = new ArrayList<>();
    private final RuntimeException error;
    private final String fix;

    private LocatedError(RuntimeException error, String fix, SourceSection section, @Nullable Node node) {
        super(error.getMessage(), null, MAX_CALLERS, node);
        this.error = error;
        this.fix = fix;
        this.section = section;
    }

    public static LocatedError of(SyntaxError error, Source source) {
        return new LocatedError(
                error,
                error.fix(),
                source.createSection(error.start(), Math.min(error.end(), source.getLength()) - error.start()),
                null);
    }

    /** Locates a {@link JuliaError}, or an exception whose message is written for the user. */
    public static LocatedError of(RuntimeException error, Node node) {
        JuliaError julia =
                error instanceof JuliaError known ? known : JuliaError.of(String.valueOf(error.getMessage()), "");
        return new LocatedError(julia, julia.fix(), node.getSourceSection(), node);
    }

    /** The error that {@code catch} may handle, if it is one. */
    public @Nullable JuliaError catchable() {
        return error instanceof JuliaError julia && julia.isCatchable() ? julia : null;
    }

    /** Notes a statement that the error ends, if that statement called the code at fault. */
    public void leave(SourceSection statement) {
        SourceSection inner = callers.isEmpty() ? section : callers.getLast();
        boolean encloses = statement.getSource().equals(inner.getSource())
                && statement.getCharIndex() <= inner.getCharIndex()
                && inner.getCharIndex() <= statement.getCharEndIndex();
        if (!encloses && callers.size() < MAX_CALLERS) {
            callers.add(statement);
        }
    }

    @Override
    public String getMessage() {
        StringBuilder report =
                new StringBuilder(Reports.format(section, "error", String.valueOf(error.getMessage()), fix));
        for (SourceSection caller : callers) {
            report.append("\n  called from ").append(Reports.place(caller));
        }
        return report.toString();
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return error instanceof SyntaxError ? ExceptionType.PARSE_ERROR : ExceptionType.RUNTIME_ERROR;
    }

    @ExportMessage
    boolean isExceptionIncompleteSource() {
        return error instanceof SyntaxError syntax && syntax.incomplete();
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage(name = "getSourceLocation")
    SourceSection section() {
        return section;
    }
}
