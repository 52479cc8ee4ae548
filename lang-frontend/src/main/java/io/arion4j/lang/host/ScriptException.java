package io.arion4j.lang.host;

/** A script failed. The message is the whole report: the place, the source line, the cause and a likely fix. */
public final class ScriptException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ScriptException(String message) {
        super(message);
    }
}
