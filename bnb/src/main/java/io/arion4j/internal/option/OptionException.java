package io.arion4j.internal.option;

/** A setting is unknown, invalid or cannot be honoured. The message is written for the user. */
public final class OptionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OptionException(String message) {
        super(message);
    }
}
