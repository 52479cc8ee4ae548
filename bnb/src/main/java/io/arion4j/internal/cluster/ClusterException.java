package io.arion4j.internal.cluster;

/** A cluster cannot be used. The message is written for the user, and holds no secret. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ClusterException(String message) {
        super(message);
    }
}
