package io.arion4j.spark;

import io.arion4j.internal.cluster.ClusterException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what Spark throws into one line for the user, without secrets. */
record Failures(SparkSettings settings) {
    private static final Pattern CLASS_VERSION = Pattern.compile("only recognizes class file versions up to (\\d+)");

    /** A master answers a wrong secret with an error, or by hanging up. */
    private static final Pattern AUTHENTICATION =
            Pattern.compile("(?i)sasl|authenticat|Outbox is stopped|ClosedChannel|Connection (from .* closed|reset)");

    /** Java 25 writes class files of version 69. */
    private static final int CLASS_VERSION_OVER_JAVA = 44;

    /** The master has not taken the driver. */
    ClusterException refused(Throwable failure) {
        if (AUTHENTICATION.matcher(chain(failure)).find()) {
            return of(
                    "the master " + settings.master + " has refused to authenticate; spark.authenticate, its secret and"
                            + " spark.network.crypto.enabled must be the same as the master's");
        }
        boolean unreached = rootOf(failure) instanceof IOException;
        return of((unreached ? "cannot reach the master " : "cannot use the master ") + settings.master + ": "
                + reason(failure));
    }

    /** Spark has not started, as with a malformed URL or setting. */
    ClusterException unstarted(Throwable failure) {
        return of("cannot use the master " + settings.master + ": " + reason(failure));
    }

    ClusterException silent() {
        return of("the master " + settings.master + " has not answered" + within()
                + "; check that it runs this driver's version of Spark, with the same settings of spark.authenticate");
    }

    ClusterException ended() {
        return of("the connection to the master " + settings.master + " has ended");
    }

    ClusterException noExecutors() {
        return of("the master " + settings.master + " has given no executor" + within()
                + "; check that a worker has cores and memory to spare, and can reach this machine");
    }

    ClusterException failedJob(Throwable failure) {
        Matcher version = CLASS_VERSION.matcher(chain(failure));
        if (version.find()) {
            return of("an executor runs Java " + (Integer.parseInt(version.group(1)) - CLASS_VERSION_OVER_JAVA)
                    + ", and needs 25; set JAVA_HOME for its worker");
        }
        return of("the cluster has failed at a task: " + reason(failure));
    }

    ClusterException of(String message) {
        return new ClusterException(settings.redact(message));
    }

    private String within() {
        return " within " + settings.timeout.toSeconds() + " s (" + SparkSettings.TIMEOUT + ")";
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }

    /** The first line of the innermost message. */
    private static String reason(Throwable failure) {
        Throwable root = rootOf(failure);
        String message = root.getMessage();
        return message == null
                ? root.getClass().getSimpleName()
                : message.strip().lines().findFirst().orElse("");
    }

    private static String chain(Throwable failure) {
        return failure + (failure.getCause() == null ? "" : "\n" + chain(failure.getCause()));
    }
}
