package io.arion4j.internal.bound.subgradient;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A solve of min x·sin y + (z − 1)² + 0.3·x², with x·z = 1 and x + y ≤ 4, that records its warnings. Its nodes are seeded
 * boxes around feasible points.
 */
final class Scenario implements SolveMonitor, AutoCloseable {
    static final Tape TAPE = tape();

    final List<String> warnings = new ArrayList<>();
    final SolveContext context;
    volatile boolean stopped;

    /** {@code settings} are NAME=VALUE pairs between spaces. */
    Scenario(String settings) {
        this(settings, null);
    }

    Scenario(String settings, Accelerator.Provider devices) {
        Options options = Options.DEFAULTS;
        for (String setting : settings.split(" ", -1)) {
            String[] parts = setting.split("=", -1);
            options = options.with(Catalog.option(parts[0]).orElseThrow(), parts[1]);
        }
        context = new SolveContext(options, this, devices);
    }

    private static Tape tape() {
        TapeBuilder tape = new TapeBuilder(3);
        tape.constrain(tape.product(0, 2), 1, 1);
        tape.constrain(tape.linear(0, new int[] {0, 1}, new double[] {1, 1}), Double.NEGATIVE_INFINITY, 4);
        int[] terms = {
            tape.product(0, tape.curve(Curve.SIN, 1)),
            tape.curve(Curve.POWER, tape.linear(-1, new int[] {2}, new double[] {1}), 2),
            tape.curve(Curve.POWER, 0, 2)
        };
        return tape.build(tape.linear(0, terms, new double[] {1, 1, 0.3}));
    }

    static double[] feasiblePoint(int node) {
        Random random = new Random(node * 7919L);
        double x = Math.scalb(1.0, random.nextInt(-2, 2));
        return new double[] {x, random.nextDouble(-5, 2), 1 / x};
    }

    static double objective(double[] p) {
        return p[0] * Math.sin(p[1]) + (p[2] - 1) * (p[2] - 1) + 0.3 * p[0] * p[0];
    }

    /** Node i holds feasible point i. Widths run from 0 to 3. */
    static List<Node> nodes(int count) {
        Random random = new Random(3);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double width = new double[] {3, 1, 0.3, 1e-3, 1e-9, 0}[i % 6];
            double[] lower = feasiblePoint(i);
            double[] upper = feasiblePoint(i);
            for (int j = 0; j < 3; j++) {
                lower[j] -= width * random.nextDouble();
                upper[j] += width * random.nextDouble();
            }
            nodes.add(node(lower, upper));
        }
        return nodes;
    }

    static Node node(double[] lower, double[] upper) {
        return new Node(lower, upper, Double.NEGATIVE_INFINITY, 0);
    }

    static double[] bounds(Bounder bounder, int count) {
        List<Node> nodes = nodes(count);
        bounder.bound(nodes, Double.POSITIVE_INFINITY);
        return nodes.stream().mapToDouble(Node::bound).toArray();
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public boolean stopRequested() {
        return stopped;
    }

    @Override
    public void close() {
        context.close();
    }
}
