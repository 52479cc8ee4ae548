package io.arion4j.benchmarks;

import io.arion4j.internal.lp.simplex.Simplex;
import io.arion4j.internal.lp.simplex.SparseSimplex;
import java.util.ArrayList;
import java.util.List;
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
 * The time to solve a {@link RecordedLp} from its parent's basis. Ours includes loading the LP and proving the bound. GLPK
 * has each LP loaded beforehand, and must reach the same optimum.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(RecordedLp.NODES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--enable-native-access=ALL-UNNAMED")
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class WarmLpBenchmark {
    /** About how many rows the model gives for each of its periods, cuts included. */
    private static final int ROWS_PER_PERIOD = 12;

    @Param({"100", "1000", "10000"})
    public int rows;

    private List<RecordedLp> lps;
    private final List<GlpkLp> loaded = new ArrayList<>();
    private Simplex simplex;

    @Setup
    public void setUp() throws Throwable {
        lps = RecordedLp.record(rows / ROWS_PER_PERIOD);
        if (lps.size() < RecordedLp.NODES) {
            throw new IllegalStateException("the solve ended after " + lps.size() + " nodes");
        }
        simplex = new SparseSimplex(lps.getFirst().cost.length, () -> false);
        for (RecordedLp lp : lps) {
            loaded.add(new GlpkLp(lp));
            double ours = lp.solveWith(simplex);
            double theirs = loaded.getLast().solve();
            if (ours != theirs && !(Math.abs(ours - theirs) <= 1e-6 * Math.abs(ours))) {
                throw new IllegalStateException("the bound is " + ours + ", and GLPK's optimum " + theirs);
            }
        }
    }

    @Benchmark
    public double sparse() {
        double sum = 0;
        for (RecordedLp lp : lps) {
            sum += lp.solveWith(simplex);
        }
        return sum;
    }

    @Benchmark
    public double glpk() throws Throwable {
        double sum = 0;
        for (GlpkLp lp : loaded) {
            sum += lp.solve();
        }
        return sum;
    }
}
