package io.arion4j.internal.bound.subgradient;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Times a device against all cores of the CPU, on the same full batches of boxes of ARION's example, Alpine02. */
public final class DeviceTiming {
    private static final int VARIABLES = 5;
    private static final int BATCH = 2048;

    private static final double SECONDS = 3;

    private final PrintWriter out;
    private final Tape tape = alpine();

    private DeviceTiming(PrintWriter out) {
        this.out = out;
    }

    /**
     * Prints the nodes that each method bounds in a second, on the CPU and on {@code device}.
     *
     * @throws OptionException if the device cannot be used
     */
    public static void run(PrintWriter out, String device) {
        new DeviceTiming(out).compare(device);
    }

    private void compare(String device) {
        out.println("Nodes per second, on batches of " + BATCH + " boxes of Alpine02 in " + VARIABLES + " variables:");
        out.flush();
        for (String method : List.of("group", "kelley")) {
            Options options = Options.DEFAULTS.with(Options.METHOD, method);
            Rate onDevice = measure(options.with(Options.DEVICE, device));
            Rate onCpu = measure(options.with(Options.DEVICE, "cpu"));
            out.printf(
                    Locale.ROOT,
                    "%-7s %s %.0f, %s %.0f: %.2f times the CPU's rate, after %.1f s to prepare%n",
                    method,
                    onCpu.device,
                    onCpu.nodes,
                    onDevice.device,
                    onDevice.nodes,
                    onDevice.nodes / onCpu.nodes,
                    onDevice.preparation);
            out.flush();
        }
    }

    private record Rate(String device, double nodes, double preparation) {}

    private Rate measure(Options options) {
        SolveMonitor warnings = new SolveMonitor() {
            @Override
            public void warning(String message) {
                out.println("warning: " + message);
            }
        };
        try (SolveContext context = new SolveContext(options, warnings);
                Bounder bounder = SubgradientBounders.create(tape, context)) {
            double preparation = context.seconds();
            // The first turn warms up the JIT.
            nodesPerSecond(bounder, context);
            double nodes = nodesPerSecond(bounder, context);
            return new Rate(bounder.device(), nodes, preparation);
        }
    }

    private static double nodesPerSecond(Bounder bounder, SolveContext context) {
        Random random = new Random(1);
        double spent = 0;
        long nodes = 0;
        do {
            List<Node> batch =
                    IntStream.range(0, BATCH).mapToObj(i -> randomBox(random)).toList();
            double start = context.seconds();
            bounder.bound(batch, Double.POSITIVE_INFINITY);
            spent += context.seconds() - start;
            nodes += BATCH;
        } while (spent < SECONDS);
        return nodes / spent;
    }

    private static Node randomBox(Random random) {
        double[] lower = random.doubles(VARIABLES, 0, 9).toArray();
        double[] upper =
                Arrays.stream(lower).map(x -> x + random.nextDouble(0.1, 1)).toArray();
        return new Node(lower, upper, Double.NEGATIVE_INFINITY, 0);
    }

    /** −∏ √xᵢ·sin xᵢ. */
    private static Tape alpine() {
        TapeBuilder tape = new TapeBuilder(VARIABLES);
        return tape.build(IntStream.range(0, VARIABLES)
                .map(j -> tape.product(tape.curve(Curve.POWER, j, 0.5), tape.curve(Curve.SIN, j)))
                .reduce(tape.constant(-1), tape::product));
    }
}
