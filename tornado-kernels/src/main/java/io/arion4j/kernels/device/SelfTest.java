package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a device with the JVM before it is trusted. Both checks throw a {@link DeviceException} with the reason. */
public final class SelfTest {
    /** The inputs of the probe, and its threads. */
    public static final int PROBES = Buffers.GROUP_SIZE;

    private static final String[] OPERATIONS = {
        "division", "a square root", "a product followed by a sum", "a sum's rounding error", "a subnormal product"
    };

    private static final int BOXES = 4;
    private static final double TOLERANCE = 1e-12;

    private SelfTest() {}

    /** Device code: what goes wrong in single precision, and with approximate, fused or reordered arithmetic. */
    public static void probe(int thread, double[] inputs, double[] outputs) {
        double x = inputs[thread];
        double y = inputs[(thread + 1) % PROBES];
        outputs[thread] = x / y;
        outputs[thread + PROBES] = Math.sqrt(x);
        outputs[thread + 2 * PROBES] = x * (1 / x) - 1;
        outputs[thread + 3 * PROBES] = ((x + y) - x) - y;
        outputs[thread + 4 * PROBES] = x * 1e-310;
    }

    /** Safe bounds count on IEEE arithmetic, so this demands the JVM's results to the last bit. */
    static void checkArithmetic(Accelerator accelerator) {
        if (!accelerator.hasDoublePrecision()) {
            throw new DeviceException("it lacks double precision");
        }
        double[] inputs = new Random(1).doubles(PROBES, 0.01, 100).toArray();
        double[] expected = new double[OPERATIONS.length * PROBES];
        double[] actual = new double[expected.length];
        new JvmAccelerator().probe(inputs, expected);
        accelerator.probe(inputs, actual);
        for (int k = 0; k < expected.length; k++) {
            if (actual[k] != expected[k]) {
                throw disagreement(OPERATIONS[k / PROBES], actual[k], expected[k]);
            }
        }
    }

    /** Takes a few boxes through every stage of the model's own program, which also compiles it. */
    static void checkProgram(DevicePipeline pipeline) {
        CutPlan plan = pipeline.plan();
        int count = Math.min(BOXES, pipeline.capacity());
        double[] actual = trial(pipeline, count);
        double[] expected = trial(new DevicePipeline(new JvmAccelerator(), plan, count, false), count);
        for (int k = 0; k < expected.length; k++) {
            if (!(Math.abs(actual[k] - expected[k]) <= TOLERANCE * Math.max(1, Math.abs(expected[k])))) {
                throw disagreement("this model's cuts and bounds", actual[k], expected[k]);
            }
        }
    }

    private static double[] trial(DevicePipeline pipeline, int count) {
        LpBatch batch = pipeline.batch();
        int variables = batch.shape().variables();
        int[] lps = IntStream.range(0, count).toArray();
        Random random = new Random(1);
        batch.reserve(count);
        for (int lp : lps) {
            // Small and positive at first, where most functions are defined; then wider, and across zero.
            double[] lower = random.doubles(variables, 0.1 - lp * lp, 0.5).toArray();
            double[] upper = random.doubles(variables, 0.5, 1 + lp * lp * lp).toArray();
            batch.open(lp, lower, upper);
        }
        pipeline.cut(lps, 0);
        pipeline.pdlp(lps, new PdlpSettings(1e-9, 1e-9, Lp.INFINITE, 4 * PdlpStep.PERIOD));
        pipeline.fetchRows(lps);
        return Arrays.stream(lps)
                .mapToObj(lp -> itemsInUse(batch, lp))
                .flatMapToDouble(items -> items)
                .toArray();
    }

    /** A record without the rows of later rounds, where a program that served another model has left its numbers. */
    private static DoubleStream itemsInUse(LpBatch batch, int lp) {
        int rows = batch.shape().rows();
        int entries = LpShape.rowStart(batch.shape().code(), rows);
        return Stream.of(
                        Arrays.stream(batch.records(), batch.at(lp), batch.at(lp, Lp.MULTIPLIER) + rows),
                        Arrays.stream(batch.records(), batch.at(lp, Lp.OFFSET), batch.at(lp, Lp.OFFSET) + rows),
                        Arrays.stream(batch.records(), batch.at(lp, Lp.VALUE), batch.at(lp, Lp.VALUE) + entries))
                .flatMapToDouble(items -> items);
    }

    private static DeviceException disagreement(String subject, double actual, double expected) {
        return new DeviceException("it disagrees with the JVM on " + subject + ": " + actual + " for " + expected);
    }
}
