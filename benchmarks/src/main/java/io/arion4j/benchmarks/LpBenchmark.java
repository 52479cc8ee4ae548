package io.arion4j.benchmarks;

import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.kernels.pdlp.CpuPdlp;
import io.arion4j.kernels.pdlp.LpBatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time per LP to solve a batch of {@link NodeLps} and prove its bounds, on one core. {@code pdlp} includes the hard LPs
 * that it hands off, and {@code glpk} needs GLPK.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(NodeLps.BATCH)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"})
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class LpBenchmark {
    @Param({"5", "15"})
    public int variables;

    @Param({"pdlp", "glpk", "simplex"})
    public String lp;

    private final int[] all = IntStream.range(0, NodeLps.BATCH).toArray();
    private NodeLps recorded;
    private SolveContext context;
    private CpuPdlp device;
    private HandOff handOff;

    @Setup
    public void setUp() {
        recorded = NodeLps.record(variables);
        context = new SolveContext(Options.DEFAULTS.with(Options.LP, lp).with(Options.THREADS, 1), SolveMonitor.NONE);
        device = new CpuPdlp(new LpBatch(recorded.shape()), context.workers(), context::mustStop);
        handOff = new HandOff(context, variables);
        handOff.checkOptions();
    }

    @Benchmark
    public double solve() {
        recorded.restore(device.batch());
        handOff.startBatch(all.length);
        handOff.solve(device, all, recorded.cutoff());
        return device.batch().bound(0);
    }

    @TearDown
    public void tearDown() {
        context.close();
    }
}
