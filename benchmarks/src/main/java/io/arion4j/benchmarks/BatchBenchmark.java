package io.arion4j.benchmarks;

import static io.arion4j.benchmarks.RelaxationModel.VARIABLES;

import io.arion4j.kernels.quadratic.BoxLanes;
import io.arion4j.kernels.quadratic.BoxProgram;
import io.arion4j.kernels.quadratic.SlotRanges;
import io.arion4j.kernels.tape.Tape;
import java.util.Random;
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

/** The time for the batched bounder's kernel to bound, narrow and score one box of a full batch, on one core. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(BatchBenchmark.BOXES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class BatchBenchmark {
    static final int BOXES = 254;

    @Param
    public RelaxationModel model = RelaxationModel.ALPINE02;

    private BoxLanes lanes = compile(model);

    private static BoxLanes compile(RelaxationModel model) {
        Tape tape = model.tape();
        return new BoxLanes(new BoxProgram(tape, SlotRanges.unbounded(tape)));
    }

    @Setup
    public void prepare() {
        lanes = compile(model);
        Random random = new Random(1);
        double width = (model.upper - model.lower) / 8;
        for (int j = 0; j < VARIABLES; j++) {
            for (int box = 0; box < BOXES; box++) {
                lanes.lower(j)[box] = random.nextDouble(model.lower, model.upper - width);
                lanes.upper(j)[box] = lanes.lower(j)[box] + width;
            }
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public double scalar() {
        return boundAll();
    }

    @Benchmark
    @Fork(1)
    public double simd() {
        return boundAll();
    }

    private double boundAll() {
        lanes.run(BOXES, () -> false);
        return lanes.bound(0);
    }
}
