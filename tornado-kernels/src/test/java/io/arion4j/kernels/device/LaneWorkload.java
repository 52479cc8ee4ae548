package io.arion4j.kernels.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.kernels.lane.Mailbox;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.lane.SimdLanes;
import io.arion4j.kernels.quadratic.BoxLanes;
import io.arion4j.kernels.quadratic.BoxProgram;
import io.arion4j.kernels.quadratic.SlotRanges;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A tape whose batched bounds are compared between a device and the CPU's lanes. */
record LaneWorkload(String name, Tape tape) {
    private static final int BOXES = 45;

    /** Between them they use every instruction and every curve, and one is long enough to be sliced. */
    static List<LaneWorkload> all() {
        return Workload.all().stream()
                .skip(1)
                .map(workload -> new LaneWorkload(workload.name(), workload.tape()))
                .toList();
    }

    /** Two batches of different sizes, in two mailboxes. */
    void assertSameOn(Accelerator device, double tolerance) {
        BoxProgram program = new BoxProgram(tape, SlotRanges.unbounded(tape));
        Program code = program.program();
        Random random = new Random(3);
        try (LanePipeline pipeline = new LanePipeline(device, code, 2 * BOXES)) {
            for (int count : new int[] {BOXES, 7}) {
                List<Mailbox> mailboxes = List.of(new Mailbox(code, count), new Mailbox(code, count));
                for (Mailbox mailbox : mailboxes) {
                    fill(new BoxLanes(program, mailbox), count, random);
                    mailbox.post(count);
                }
                pipeline.run(mailboxes);
                mailboxes.forEach(mailbox -> compare(program, mailbox, tolerance));
            }
        }
    }

    private void fill(BoxLanes lanes, int count, Random random) {
        for (int lane = 0; lane < count; lane++) {
            lanes.cutoff()[lane] = lane % 2 == 0 ? Double.POSITIVE_INFINITY : 1;
            for (int j = 0; j < tape.variableCount(); j++) {
                lanes.lower(j)[lane] = random.nextDouble(0.2, 0.6);
                lanes.upper(j)[lane] = lanes.lower(j)[lane] + Math.pow(0.3, lane % 9);
            }
        }
    }

    private void compare(BoxProgram program, Mailbox actual, double tolerance) {
        SimdLanes expected = new SimdLanes(program.program(), actual.count());
        for (int k = 0; k < program.program().inputCount(); k++) {
            System.arraycopy(actual.input(k), 0, expected.input(k), 0, actual.count());
        }
        BoxLanes boxes = new BoxLanes(program, expected);
        boxes.run(actual.count(), () -> false);
        int[] proven =
                IntStream.range(0, actual.count()).filter(boxes::isProven).toArray();

        assertThat(proven).as(name).hasSizeGreaterThan(actual.count() / 2);
        for (int lane : proven) {
            for (int k = 0; k < program.program().outputCount(); k++) {
                double value = expected.output(k)[lane];
                assertThat(Math.abs(actual.output(k)[lane] - value))
                        .as("%s: output %d of lane %d", name, k, lane)
                        .isLessThanOrEqualTo(tolerance * Math.abs(value));
            }
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
