package io.arion4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.arion4j.internal.ir.ModelException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code arion cluster}. */
@Command(
        name = "cluster",
        header = "Run a Spark master and workers on this machine, until Ctrl-C.",
        description = "They listen on 127.0.0.1 only, and serve those who have the secret in FOLDER.",
        sortOptions = false)
final class ClusterCommand implements Runnable {
    private static final String SECRET = "spark.authenticate.secret";
    private static final int SECRET_BYTES = 32;
    private static final Duration POLL = Duration.ofMillis(100);

    @Parameters(paramLabel = "FOLDER", description = "Where the settings with the secret, and the logs, are kept.")
    Path folder = Path.of("");

    @Option(names = "--workers", paramLabel = "N", description = "How many workers (default 2).")
    int workers = 2;

    @Option(names = "--cores", paramLabel = "N", description = "The cores of each worker (default 1).")
    int cores = 1;

    @Option(names = "--port", paramLabel = "N", description = "The master's port (default 7077), or 0 for a free one.")
    int port = 7077;

    private final Console console;

    ClusterCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (workers < 0 || cores < 1 || (port != 0 && (port < 1024 || port > 65535))) {
            throw new UsageException(
                    "--workers must be at least 0, --cores at least 1, and --port 0 or from 1024 to 65535");
        }
        String spark = System.getenv("SPARK_HOME");
        if (spark == null) {
            throw new UsageException("a cluster needs Apache Spark, and SPARK_HOME is not set");
        }
        List<SparkDaemon> daemons = new ArrayList<>();
        console.interruption().stopScriptWith(() -> {});
        try {
            Path settings = settings(folder.toAbsolutePath());
            daemons.add(SparkDaemon.master(Path.of(spark), settings, port));
            String url = awaitReady(daemons.getFirst());
            for (int number = 1; number <= workers; number++) {
                daemons.add(SparkDaemon.worker(Path.of(spark), settings, number, cores, url));
            }
            daemons.forEach(this::awaitReady);
            console.out().text().printf("""
                            A master and %d worker%s are running, until Ctrl-C. To solve on them:
                              SPARK_CONF_DIR=%s arion solve FILE --cluster %s
                            """, workers, workers == 1 ? "" : "s", folder, url);
            watch(new ArrayList<>(daemons));
        } catch (IOException e) {
            throw new UsageException("cannot start a cluster in " + folder, e);
        } finally {
            daemons.reversed().forEach(SparkDaemon::signal);
            daemons.forEach(SparkDaemon::awaitEnd);
        }
    }

    /** The file of settings, with a new secret that only its owner can read, unless it is there already. */
    private static Path settings(Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve("spark-defaults.conf");
        if (!Files.exists(file)) {
            byte[] secret = new byte[SECRET_BYTES];
            new SecureRandom().nextBytes(secret);
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(file, """
                    spark.authenticate true
                    %s %s
                    spark.network.crypto.enabled true
                    """.formatted(SECRET, HexFormat.of().formatHex(secret)));
        }
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
            properties.load(reader);
        }
        if (!properties.containsKey(SECRET)
                || !properties.getProperty("spark.authenticate", "").strip().equals("true")) {
            throw new UsageException(
                    file + " does not turn authentication on, and is left as it is; choose another folder");
        }
        return file;
    }

    /** Returns the master's URL, as the daemon has logged it. */
    private String awaitReady(SparkDaemon daemon) {
        while (true) {
            boolean ended = !daemon.isAlive();
            if (console.interruption().isRequested()) {
                throw new Interruption.Stopped();
            } else if (ended) {
                throw new ModelException(daemon.ending());
            }
            String url = daemon.readyAt();
            if (url != null) {
                return url;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Waits for Ctrl-C. The cluster outlives a worker, but not its master. */
    private void watch(List<SparkDaemon> living) {
        SparkDaemon master = living.getFirst();
        while (true) {
            List<SparkDaemon> ended =
                    living.stream().filter(daemon -> !daemon.isAlive()).toList();
            // A terminal's Ctrl-C reaches the daemons too, so it gets time to arrive here.
            LockSupport.parkNanos(POLL.toNanos());
            if (console.interruption().isRequested()) {
                return;
            } else if (ended.contains(master)) {
                throw new ModelException(master.ending());
            }
            ended.forEach(worker -> console.warn(worker.ending()));
            living.removeAll(ended);
        }
    }
}
