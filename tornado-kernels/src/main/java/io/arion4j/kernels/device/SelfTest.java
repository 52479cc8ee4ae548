package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.lane.Mailbox;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;
import io.arion4j.kernels.quadratic.BoxLanes;
import io.arion4j.kernels.quadratic.BoxProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a device with the JVM before it is trusted. Each check throws a {@link DeviceException} with the reason. */
public final class SelfTest {
    /** The inputs of the probe, and its threads. */
    public static final int PROBES = Buffers.GROUP_SIZE;

    private static final String[] OPERATIONS = {
        "division", "a square root", "a product followed by a sum", "a sum's rounding error", "a subnormal product"
    };

    private static final int FUSED = 2;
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
        double[] expected = probeOn(new JvmAccelerator());
        double[] actual = probeOn(accelerator);
        for (int k = 0; k < expected.length; k++) {
            if (actual[k] != expected[k]) {
                DeviceException fault = disagreement(OPERATIONS[k / PROBES], actual[k], expected[k]);
                boolean fuses = k / PROBES == FUSED
                        && accelerator.description().contains("NVIDIA")
                        && accelerator.name().endsWith("opencl");
                throw fuses
                        ? new DeviceException(
                                fault.getMessage() + "; for an NVIDIA card, install TornadoVM with its PTX back end")
                        : fault;
            }
        }
    }

    private static double[] probeOn(Accelerator accelerator) {
        Buffers buffers = new Buffers(PROBES, 0, PROBES);
        System.arraycopy(new Random(1).doubles(PROBES, 0.01, 100).toArray(), 0, buffers.inbox, 0, PROBES);
        buffers.outbox = new double[OPERATIONS.length * PROBES];
        try (Link link = new Link(accelerator, buffers, Set.of(Stage.PROBE))) {
            link.send(PROBES);
            link.launch(Stage.PROBE, 1);
        }
        return buffers.outbox;
    }

    /** Bounds parts of a box, from tiny to large, on the device and on the CPU. */
    static void checkLanes(LanePipeline pipeline, BoxProgram program, double[] lower, double[] upper) {
        int count = Math.min(program.capacity(), PROBES);
        Mailbox mailbox = new Mailbox(program.program(), count);
        BoxLanes actual = new BoxLanes(program, mailbox);
        BoxLanes expected = new BoxLanes(program);
        for (BoxLanes lanes : List.of(actual, expected)) {
            Random random = new Random(1);
            for (int lane = 0; lane < count; lane++) {
                for (int j = 0; j < lower.length; j++) {
                    double width = (upper[j] - lower[j]) * Math.pow(0.7, lane);
                    lanes.lower(j)[lane] = lower[j] + random.nextDouble() * (upper[j] - lower[j] - width);
                    lanes.upper(j)[lane] = lanes.lower(j)[lane] + width;
                }
            }
        }
        mailbox.post(count);
        pipeline.run(List.of(mailbox));
        actual.run(count, () -> false);
        expected.run(count, () -> false);
        for (int lane = 0; lane < count; lane++) {
            requireClose(
                    "this model's bounds",
                    actual.bound(lane),
                    expected.isProven(lane) ? expected.bound(lane) : actual.bound(lane));
            for (int j = 0; j < lower.length && expected.isProven(lane); j++) {
                requireClose("this model's narrowed boxes", actual.newLower(j)[lane], expected.newLower(j)[lane]);
                requireClose("this model's narrowed boxes", actual.newUpper(j)[lane], expected.newUpper(j)[lane]);
            }
        }
    }

    private static void requireClose(String subject, double actual, double expected) {
        if (actual != expected
                && !(Math.abs(actual - expected) <= TOLERANCE * Math.clamp(Math.abs(expected), 1, Double.MAX_VALUE))) {
            throw disagreement(subject, actual, expected);
        }
    }

    /** Takes a few boxes through every stage of the model's own program. */
    static void checkCuts(DevicePipeline pipeline) {
        CutPlan plan = pipeline.plan();
        int count = Math.min(BOXES, pipeline.capacity());
        double[] actual = trial(pipeline, count);
        double[] expected = trial(new DevicePipeline(new JvmAccelerator(), plan, count), count);
        for (int k = 0; k < expected.length; k++) {
            requireClose("this model's cuts and bounds", actual[k], expected[k]);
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

    /** A record without the rows of later rounds, which no kernel has written. */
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
