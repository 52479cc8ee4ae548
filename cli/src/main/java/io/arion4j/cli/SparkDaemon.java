package io.arion4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The master or a worker of Spark's standalone mode, as a process that listens on loopback only. */
final class SparkDaemon {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int SECONDS_TO_END = 10;
    private static final Pattern READY =
            Pattern.compile("(?:Starting Spark master at|Successfully registered with master) (spark://\\S+)\\s");

    /** Their status pages cannot be turned off, but what acts without the secret can. */
    private static final List<String> FLAGS = List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "--sun-misc-unsafe-memory-access=allow",
            "-Dspark.master.rest.enabled=false",
            "-Dspark.ui.killEnabled=false",
            "-Dspark.master.ui.decommission.allow.mode=DENY",
            "-Dspark.port.maxRetries=0");

    private final String name;
    private final Path log;
    private final Process process;
    private List<ProcessHandle> executors = List.of();

    private SparkDaemon(String name, Path spark, Path settings, String mainClass, List<String> arguments)
            throws IOException {
        this.name = name;
        log = settings.resolveSibling(name + ".log");
        String java = System.getProperty("java.home");
        List<String> command =
                new ArrayList<>(List.of(Path.of(java, "bin", "java").toString()));
        command.addAll(FLAGS);
        command.addAll(List.of("-cp", spark.resolve("jars") + "/*", "org.apache.spark.deploy." + mainClass));
        command.addAll(List.of("--host", LOOPBACK, "--webui-port", "0", "--properties-file", settings.toString()));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", java);
        builder.environment().put("SPARK_LOCAL_IP", LOOPBACK);
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        process = builder.start();
    }

    /** Its log goes beside the file of settings. */
    static SparkDaemon master(Path spark, Path settings, int port) throws IOException {
        return new SparkDaemon("master", spark, settings, "master.Master", List.of("--port", String.valueOf(port)));
    }

    static SparkDaemon worker(Path spark, Path settings, int number, int cores, String master) throws IOException {
        String name = "worker-" + number;
        String folder = settings.resolveSibling(name).toString();
        return new SparkDaemon(
                name,
                spark,
                settings,
                "worker.Worker",
                List.of("--cores", String.valueOf(cores), "--work-dir", folder, master));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** The master's URL once the daemon serves it, and null until then. */
    @Nullable
    String readyAt() {
        Matcher ready = READY.matcher(logged());
        return ready.find() ? ready.group(1) : null;
    }

    /** Tells the user that it has ended. */
    String ending() {
        boolean taken = logged().contains("BindException");
        return name + (taken ? " cannot listen on its port; choose another with --port" : " has ended; see " + log);
    }

    private String logged() {
        try {
            return Files.readString(log, ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    /** Asks it to end. */
    void signal() {
        executors = process.descendants().toList();
        process.destroy();
    }

    /** Gives it a while after the {@link #signal}, and then kills what is left. */
    void awaitEnd() {
        try {
            process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        executors.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
