package io.arion4j.spark;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Property;

/**
 * Keeps Spark's log off the console, unless the application has configured Log4j. It also hears why a master has turned
 * the driver away, which Spark only logs, before it tries again for a minute.
 */
final class SparkLog extends AbstractAppender {
    private static final SparkLog INSTANCE = new SparkLog();

    private final List<Throwable> refusals = new CopyOnWriteArrayList<>();

    private SparkLog() {
        super("arion", null, null, true, Property.EMPTY_ARRAY);
    }

    /** To be called before any other class of Spark's is used. */
    static synchronized void install() {
        if (INSTANCE.isStarted() || !(LogManager.getContext(false) instanceof LoggerContext context)) {
            return;
        }
        LoggerConfig root = context.getConfiguration().getRootLogger();
        if (context.getConfiguration() instanceof DefaultConfiguration) {
            root.getAppenders().keySet().forEach(root::removeAppender);
            root.setLevel(Level.WARN);
        }
        INSTANCE.start();
        root.addAppender(INSTANCE, Level.WARN, null);
        context.updateLoggers();
    }

    /** The failed attempts to reach a master from now on, as they are logged. */
    static List<Throwable> listen() {
        INSTANCE.refusals.clear();
        return INSTANCE.refusals;
    }

    @Override
    public void append(LogEvent event) {
        if (event.getThrown() != null
                && event.getMessage().getFormattedMessage().startsWith("Failed to connect to master")) {
            refusals.add(event.getThrown());
        }
    }
}
