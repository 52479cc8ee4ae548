package io.arion4j.kernels.device;

import io.arion4j.kernels.lane.Mailbox;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.quadratic.BoxProgram;
import io.arion4j.kernels.quadratic.SlotRanges;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;

/** A lane program on an {@link Accelerator}, with a thread for each lane. */
public final class LanePipeline implements AutoCloseable {
    private final String name;
    private final Program program;
    private final Link link;
    private final int capacity;

    LanePipeline(Accelerator accelerator, Program program, int capacity) {
        this.program = program;
        this.capacity = capacity;
        name = accelerator.name();
        Buffers buffers = new Buffers(capacity, 0, capacity * program.inputCount());
        buffers.code = program.code().clone();
        buffers.numbers = program.constants().clone();
        buffers.rows = new int[program.outputCount()];
        Arrays.setAll(buffers.rows, program::output);
        Arrays.setAll(buffers.list, lane -> lane);
        buffers.lps = new double[Control.room(capacity, program.registerCount())];
        buffers.outbox = new double[capacity * (program.outputCount() + 2)];
        buffers.control[Control.RECORD_SIZE] = program.registerCount();
        buffers.control[Control.LENGTH] = program.length();
        buffers.control[Control.INPUTS] = program.inputCount();
        buffers.control[Control.OUTPUTS] = program.outputCount();
        link = new Link(accelerator, buffers, EnumSet.of(Stage.LANES, Stage.STORE));
    }

    /**
     * Loads a program that has no families, and tests it on boxes within the given one.
     *
     * @param wanted the most boxes in a batch; fewer are taken if they would not suit the device
     * @throws DeviceException if the device cannot take the program, or disagrees with the JVM
     */
    public static LanePipeline prepare(
            Accelerator accelerator, BoxProgram boxes, int wanted, double[] lower, double[] upper) {
        Program program = boxes.program();
        long fixedBytes =
                (long) Integer.BYTES * program.code().length + (long) Double.BYTES * program.constants().length;
        long fitting = (Link.memoryOf(accelerator) - fixedBytes)
                / (Double.BYTES * ((long) program.registerCount() + program.inputCount() + program.outputCount()));
        if (fitting < boxes.capacity()) {
            throw new DeviceException("the model is too large for " + accelerator.description());
        }
        // The CPU takes its share of each batch, so this fills a card that is at least as fast.
        long suitable = accelerator.isGpu() ? 2 * Link.FULL_CARD + boxes.capacity() : Link.FULL_CARD / 16;
        LanePipeline pipeline =
                new LanePipeline(accelerator, program, Math.clamp(Math.min(wanted, suitable), boxes.capacity(), (int)
                        Math.min(fitting, Integer.MAX_VALUE)));
        try {
            SelfTest.checkLanes(pipeline, boxes, lower, upper);
        } catch (RuntimeException | Error e) {
            pipeline.close();
            throw e;
        }
        return pipeline;
    }

    /** Loads a small program, for the sake of compiling the kernels, which are the same for all. */
    public static LanePipeline prepareAny(Accelerator accelerator) {
        TapeBuilder builder = new TapeBuilder(1);
        Tape square = builder.build(builder.curve(Curve.POWER, 0, 2));
        double[] lower = new double[square.slotCount()];
        double[] upper = new double[square.slotCount()];
        Arrays.fill(upper, 1);
        SlotRanges ranges = new SlotRanges(lower, upper, new boolean[square.slotCount()]);
        return prepare(accelerator, new BoxProgram(square, ranges, Long.MAX_VALUE, () -> false), 1, lower, upper);
    }

    /** Such as {@code tornado:ptx}. */
    public String name() {
        return name;
    }

    /** The most lanes in one launch. */
    public int capacity() {
        return capacity;
    }

    /** Starts on the mailboxes' lanes, and returns what waits for the results. That throws as {@link Preparation#await}. */
    public Runnable start(List<Mailbox> mailboxes, BooleanSupplier mustStop) {
        link.stop = mustStop;
        Future<?> call = DeviceThread.submit(() -> run(mailboxes));
        return () -> DeviceThread.await(call, mustStop);
    }

    void run(List<Mailbox> mailboxes) {
        Buffers buffers = link.buffers;
        int count = 0;
        for (Mailbox mailbox : mailboxes) {
            for (int k = 0; k < program.inputCount(); k++) {
                System.arraycopy(mailbox.input(k), 0, buffers.inbox, count + k * capacity, mailbox.count());
            }
            count += mailbox.count();
        }
        link.send(count);
        link.launchInSlices(Stage.LANES, 1, 0, program.length(), 1);
        link.store();
        int first = 0;
        for (Mailbox mailbox : mailboxes) {
            for (int k = 0; k < program.outputCount(); k++) {
                System.arraycopy(
                        buffers.outbox,
                        Stages.outboxIndex(buffers.control, first, k),
                        mailbox.output(k),
                        0,
                        mailbox.count());
            }
            first += mailbox.count();
            mailbox.deliver();
        }
    }

    /** Frees the device's memory. It must be called on the thread that calls the device. */
    @Override
    public void close() {
        link.close();
    }
}
