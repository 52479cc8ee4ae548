package io.arion4j.internal.run;

import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.Control;
import io.arion4j.kernels.device.DeviceChoice;
import io.arion4j.kernels.device.JvmAccelerator;
import io.arion4j.kernels.device.Stage;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** The JVM's stages behind whatever face and faults a test wants. */
public final class FakeDevice implements Accelerator {
    /** How a device goes wrong without a word. */
    public enum Fault {
        /** It runs nothing any more. */
        STOPS,
        /** It runs everything, but its results are those of the batch before. */
        REPEATS,
        /** The copy of its results breaks off halfway. */
        COPIES_HALF,
        /** Only the first half of the threads run. */
        RUNS_HALF,
        /** Its inputs no longer arrive. */
        HEARS_NOTHING
    }

    public volatile boolean gpu = true;
    public volatile boolean doublePrecision = true;
    public volatile long memory = Long.MAX_VALUE;
    public volatile BiConsumer<Stage, Buffers> afterExecution = (_, _) -> {};
    public volatile CompletableFuture<String> compiled = CompletableFuture.completedFuture("");

    /** The programs that have been loaded and not closed, and the batches that have been answered. */
    public final AtomicInteger loaded = new AtomicInteger();

    public final AtomicInteger batches = new AtomicInteger();

    private volatile Fault fault;
    private volatile int soundBatches = Integer.MAX_VALUE;

    /** The device thread takes its calls in order, so this one ends after all earlier ones. */
    public static void awaitDeviceThread() {
        new DeviceChoice(List::of, "auto").require(() -> false);
    }

    public void failAfter(int moreBatches, Fault how) {
        fault = how;
        soundBatches = batches.get() + moreBatches;
    }

    @Override
    public String name() {
        return "fake";
    }

    @Override
    public String description() {
        return "Fake";
    }

    @Override
    public boolean isGpu() {
        return gpu;
    }

    @Override
    public boolean hasDoublePrecision() {
        return doublePrecision;
    }

    @Override
    public long memory() {
        return memory;
    }

    @Override
    public Program load(Buffers buffers, Set<Stage> stages) {
        compiled.join();
        loaded.incrementAndGet();
        Program program = new JvmAccelerator().load(buffers, stages);
        return new Program() {
            private double[] lastInbox = buffers.inbox.clone();

            @Override
            public void execute(Stage stage) {
                if (batches.get() < soundBatches) {
                    program.execute(stage);
                    lastInbox = stage == Stage.SEND ? buffers.inbox.clone() : lastInbox;
                } else {
                    misbehave(stage);
                }
                batches.addAndGet(stage == Stage.STORE ? 1 : 0);
                afterExecution.accept(stage, buffers);
            }

            private void misbehave(Stage stage) {
                double[] old = buffers.outbox.clone();
                if (fault == Fault.RUNS_HALF) {
                    buffers.control[Control.THREADS] /= 2;
                } else if (fault == Fault.HEARS_NOTHING) {
                    System.arraycopy(lastInbox, 0, buffers.inbox, 0, lastInbox.length);
                }
                if (fault != Fault.STOPS) {
                    program.execute(stage);
                }
                int copied =
                        fault == Fault.REPEATS ? 0 : fault == Fault.COPIES_HALF ? lastWritten(old) / 2 : old.length;
                System.arraycopy(old, copied, buffers.outbox, copied, old.length - copied);
            }

            private int lastWritten(double[] old) {
                int last = old.length - 1;
                while (last > 0 && old[last] == buffers.outbox[last]) {
                    last--;
                }
                return last;
            }

            @Override
            public void fetchWork() {
                program.fetchWork();
            }

            @Override
            public void close() {
                loaded.decrementAndGet();
            }
        };
    }
}
