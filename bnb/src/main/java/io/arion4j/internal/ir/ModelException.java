package io.arion4j.internal.ir;

/** A model cannot be solved as stated. The message is written for the user. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ModelException(String message) {
        super(message);
    }
}
