package io.arion4j.benchmarks;

import static io.arion4j.benchmarks.RelaxationModel.VARIABLES;

import io.arion4j.kernels.relax.BoxPass;
import io.arion4j.kernels.relax.PointBatch;
import io.arion4j.kernels.tape.Tape;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time per point to relax a function at 400 points of a box, on one core: the box pass, both relaxations at every
 * point, and the convex one's subgradient as a safe cut. The boxes take turns, so that no branch pattern is learnt.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RelaxationBenchmark.POINTS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
public class RelaxationBenchmark {
    static final int POINTS = 400;

    /** The points go through in groups that fit the cache, as in the solver. */
    private static final int GROUP = 80;

    private static final int BOXES = 64;

    @Param
    public RelaxationModel model = RelaxationModel.ALPINE02;

    private final double[] samples = new double[VARIABLES * POINTS];
    private Tape tape = model.tape();
    private PointBatch scalar = PointBatch.scalar(tape, GROUP);
    private PointBatch simd = scalar;
    private double[] box = {};
    private int turn;

    @Setup
    public void prepare() {
        tape = model.tape();
        scalar = PointBatch.scalar(tape, GROUP);
        simd = PointBatch.create(tape, GROUP);
        box = new double[tape.slotCount() * BoxPass.FIELDS];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = scattered(n);
        }
    }

    @Benchmark
    public double scalar() {
        return relaxNextBox(scalar);
    }

    @Benchmark
    public double simd() {
        return relaxNextBox(simd);
    }

    private double relaxNextBox(PointBatch batch) {
        turn = (turn + 1) % BOXES;
        // The whole domain, or a half, a quarter or an eighth of it in each variable.
        double width = (model.upper - model.lower) / (1 << (turn % 4));
        for (int j = 0; j < VARIABLES; j++) {
            double start = model.lower + (model.upper - model.lower - width) * samples[turn * VARIABLES + j];
            box[BoxPass.index(j, BoxPass.LOWER, 0, 1)] = start;
            box[BoxPass.index(j, BoxPass.UPPER, 0, 1)] = start + width;
        }
        BoxPass.ranges(tape.code(), tape.constants(), VARIABLES, tape.slotCount(), box, 0, 1);
        BoxPass.envelopes(tape.code(), tape.constants(), VARIABLES, tape.slotCount(), box, 0, 1);
        double checksum = 0;
        for (int first = 0; first < POINTS; first += GROUP) {
            for (int j = 0; j < VARIABLES; j++) {
                batch.setVariable(j, box[BoxPass.index(j, BoxPass.LOWER, 0, 1)], width, samples, j * POINTS + first);
            }
            batch.relax(box, 0, 1);
            batch.cut(Tape.OBJECTIVE, 0, box, 0, 1);
            checksum += batch.constants()[turn] + batch.slopes()[batch.slopesAt(0) + turn];
        }
        return checksum;
    }

    /** A number in [0, 1) that any language can reproduce. */
    private static double scattered(int n) {
        return (0.6180339887498949 * n * n) % 1;
    }
}
