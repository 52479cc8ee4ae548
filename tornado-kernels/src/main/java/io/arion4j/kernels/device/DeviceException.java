package io.arion4j.kernels.device;

/** A device cannot be used, or has failed. The message gives the reason, for the user. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DeviceException(String reason) {
        super(reason);
    }

    /** Wraps whatever a driver threw. Its reason is the first line of the innermost message. */
    public DeviceException(Throwable cause) {
        super(reason(cause), cause);
    }

    private static String reason(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (cause != null && !(thrown instanceof DeviceException)) {
            return reason(cause);
        }
        String message = thrown.getMessage();
        return message == null || message.isBlank()
                ? thrown.toString()
                : message.strip().lines().findFirst().orElseThrow();
    }
}
