package io.arion4j.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.arion4j.internal.cluster.ClusterException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.network.util.JavaUtils;

/** Spark's settings for one master: our defaults, under its file, under the system properties, under the user's. */
final class SparkSettings {
    /** How long to wait for the master, and for an executor. */
    static final String TIMEOUT = "spark.arion.timeout";

    private static final Map<String, String> DEFAULTS = Map.of(
            TIMEOUT,
            "60s",
            "spark.app.name",
            "arion",
            "spark.ui.enabled",
            "false",
            // The history of a long solve would fill the driver's memory.
            "spark.ui.retainedJobs",
            "20",
            "spark.ui.retainedStages",
            "20",
            "spark.ui.retainedTasks",
            "2000",
            // A lost executor counts as a failure of its tasks.
            "spark.task.maxFailures",
            "10",
            // As in the launcher: the optimizing compiler takes a core from the search, so only the lanes get it early.
            "spark.executor.extraJavaOptions",
            "-XX:+UseParallelGC -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=2000"
                    + " -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=250000 -XX:FreqInlineSize=60"
                    + " -XX:InlineSmallCode=800 -XX:CompileCommand=quiet -XX:CompileCommand=inline,io.arion4j.kernels.lane.Op::*"
                    + " -XX:CompileCommand=CompileThresholdScaling,io.arion4j.kernels.lane.SimdLanes::*,0.02");

    private static final Map<String, String> ON_LOOPBACK =
            Map.of("spark.driver.host", "127.0.0.1", "spark.driver.bindAddress", "127.0.0.1");

    private static final Pattern LOCAL = Pattern.compile("local(\\[([1-9]\\d*|\\*)(,\\d+)?])?");
    private static final Pattern REMOTE = Pattern.compile("yarn|\\w+://.+");
    private static final Pattern LOOPBACK_MASTER = Pattern.compile("spark://((127\\.0\\.0\\.1|localhost):\\d+,?)+");
    private static final Pattern SECRET_NAME = Pattern.compile("(?i)secret|password|token|access[.]?key");

    final String master;
    final Duration timeout;

    private final Map<String, String> values = new HashMap<>(DEFAULTS);
    private final List<String> secrets = new ArrayList<>();

    SparkSettings(String master, Map<String, String> given, Map<String, String> environment) {
        this.master = master;
        if (!isLocal() && !REMOTE.matcher(master).matches()) {
            throw new ClusterException(
                    redact(master) + " is no Spark master; write local[N], spark://HOST:PORT or k8s://URL");
        } else if (LOOPBACK_MASTER.matcher(master).matches()) {
            values.putAll(ON_LOOPBACK);
        }
        take(fileOf(environment));
        take(System.getProperties());
        given.forEach((name, value) -> {
            if (!name.startsWith("spark.") || name.equals("spark.master")) {
                throw new ClusterException(
                        "the name of a cluster's setting must start with spark. and must not be spark.master");
            }
            values.put(name, value);
        });
        if (isLocal()) {
            confine(given);
        }
        for (Map<String, String> source : List.of(values, environment)) {
            source.forEach((name, value) -> {
                if (name.matches("(?i)_?spark.*") && SECRET_NAME.matcher(name).find() && !value.isBlank()) {
                    secrets.add(value);
                }
            });
        }
        timeout = timeoutOf(values.getOrDefault(TIMEOUT, ""));
    }

    private void take(Properties properties) {
        for (String name : properties.stringPropertyNames()) {
            if (name.startsWith("spark.")) {
                values.put(name, properties.getProperty(name).strip());
            }
        }
    }

    /** The file that spark-submit would read. */
    private static Properties fileOf(Map<String, String> environment) {
        String folder = environment.get("SPARK_CONF_DIR");
        String home = environment.get("SPARK_HOME");
        Properties properties = new Properties();
        if (folder != null && !Files.isDirectory(Path.of(folder))) {
            throw new ClusterException("SPARK_CONF_DIR is " + folder + ", which is no folder");
        } else if (folder == null && home == null) {
            return properties;
        }
        Path file = (folder != null ? Path.of(folder) : Path.of(home, "conf")).resolve("spark-defaults.conf");
        if (!Files.notExists(file)) {
            try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
                properties.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                throw new ClusterException("cannot read Spark's settings in " + file);
            }
        }
        return properties;
    }

    /** A file's settings may be meant for another master, and give way. */
    private void confine(Map<String, String> given) {
        Map<String, String> fixed = new HashMap<>(ON_LOOPBACK);
        fixed.put("spark.ui.enabled", "false");
        fixed.forEach((name, value) -> {
            if (!given.getOrDefault(name, value).equals(value)) {
                throw new ClusterException(
                        master + " listens on loopback only, with no web UI, so " + name + " cannot be changed");
            }
        });
        values.putAll(fixed);
        // Spark then makes up a secret, which keeps the machine's other users out.
        values.putIfAbsent("spark.authenticate", "true");
    }

    private static Duration timeoutOf(String text) {
        try {
            Duration timeout = Duration.ofSeconds(JavaUtils.timeStringAsSec(text));
            if (timeout.isPositive()) {
                return timeout;
            }
        } catch (NumberFormatException e) {
            // The message below serves.
        }
        throw new ClusterException(TIMEOUT + " must be a time such as 90s or 10min, not " + text);
    }

    boolean isLocal() {
        return LOCAL.matcher(master).matches();
    }

    boolean authenticates() {
        return Boolean.parseBoolean(
                values.getOrDefault("spark.authenticate", "").strip());
    }

    /** How many masters there are to try. */
    int masterCount() {
        return master.split(",", -1).length;
    }

    /** With these jars beside any of the user's. */
    SparkConf toConf(List<Path> jars) {
        SparkConf conf = new SparkConf(false);
        values.forEach(conf::set);
        List<String> all = new ArrayList<>(List.of(values.getOrDefault("spark.jars", "")));
        jars.forEach(jar -> all.add(jar.toUri().toString()));
        all.remove("");
        return conf.setMaster(master).set("spark.jars", String.join(",", all));
    }

    /** A text for the user, without the secrets, and without a password in the master's URL. */
    String redact(String text) {
        String clean = text.replaceAll("//[^/@\\s]*:[^/@\\s]*@", "//");
        for (String secret : secrets) {
            clean = clean.replace(secret, "[secret]");
        }
        return clean;
    }
}
