package io.arion4j.lang.runtime.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A fault in the running script. The node that meets it adds the location. */
public final class JuliaError extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String PLAIN = "ErrorException";
    private static final String UNSUPPORTED = "unsupported Julia";

    private final String kind;
    private final String detail;
    private final String fix;
    private transient @Nullable Object thrown;

    /** {@code kind} is the name of Julia's exception type; {@code fix} may be empty. */
    public JuliaError(String kind, String detail, String fix) {
        super(kind.equals(PLAIN) ? detail : kind + ": " + detail, null, false, false);
        this.kind = kind;
        this.detail = detail;
        this.fix = fix;
    }

    /** What {@code throw(value)} raises. A {@code catch} gets the same value. */
    public static JuliaError throwing(Object value) {
        JuliaError error = value instanceof Struct struct && struct.field("msg") instanceof String message
                ? new JuliaError(struct.type().name(), message, "")
                : of(Show.repr(value), "");
        error.thrown = value;
        return error;
    }

    public static JuliaError of(String detail, String fix) {
        return new JuliaError(PLAIN, detail, fix);
    }

    public static JuliaError argument(String detail) {
        return new JuliaError("ArgumentError", detail, "");
    }

    public static JuliaError dimensions(String detail) {
        return new JuliaError("DimensionMismatch", detail, "");
    }

    public static JuliaError unsupported(String what, String fix) {
        return new JuliaError(UNSUPPORTED, what, fix);
    }

    public static JuliaError noMethod(String function, String fix, Object... arguments) {
        StringBuilder types = new StringBuilder();
        for (Object argument : arguments) {
            types.append(types.isEmpty() ? "::" : ", ::").append(Show.typeOf(argument));
        }
        boolean missing = Arrays.asList(arguments).contains(Singleton.MISSING);
        return new JuliaError(
                "MethodError",
                "no method matching " + function + "(" + types + ")",
                missing
                        ? "a value is missing, as where a data file has an empty cell; fill it in, or use dropmissing"
                        : fix);
    }

    /** The script asked a question whose answer depends on the optimizer's variables. */
    public static JuliaError symbolicBranch(String what) {
        return unsupported(
                what + " depends on a decision variable, whose value is not known yet",
                "only numbers can be chosen by a variable; after a solve, use value(x)");
    }

    public String fix() {
        return fix;
    }

    /** Whether {@code catch} may handle it. Julia would not have thrown for what is merely unsupported. */
    public boolean isCatchable() {
        return !kind.equals(UNSUPPORTED) && !kind.equals(Limits.KIND);
    }

    /** The exception object that {@code catch} binds. */
    public Object toValue() {
        return thrown == null ? Struct.of(kind, "msg", detail) : thrown;
    }
}
