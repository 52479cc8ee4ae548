package io.arion4j.kernels.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A team of threads that share out the items of a loop. The calling thread is worker 0, and the others start on first
 * use. Results are the same on any number of threads as long as no item depends on which worker runs it.
 */
public final class Workers implements AutoCloseable {
    /** The body of a loop. */
    @FunctionalInterface
    public interface Task {
        /** Handles one item; {@code worker} is below {@link Workers#count()} and selects scratch space. */
        void run(int worker, int item);
    }

    private final int count;
    private final List<Thread> threads = new ArrayList<>();
    private final Phaser barrier;
    private final AtomicInteger nextItem = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private Task task = (worker, item) -> {};
    private int itemCount;

    public Workers(int count) {
        this.count = count;
        this.barrier = new Phaser(count);
    }

    public int count() {
        return count;
    }

    /** Runs the task on items 0 to {@code items − 1} and waits for all. It rethrows the first failure. */
    public void forEach(int items, Task body) {
        if (count == 1 || items <= 1) {
            for (int item = 0; item < items; item++) {
                body.run(0, item);
            }
            return;
        }
        while (threads.size() < count - 1) {
            int worker = threads.size() + 1;
            threads.add(
                    Thread.ofPlatform().daemon().name("arion-worker-" + worker).start(() -> serve(worker)));
        }
        task = body;
        itemCount = items;
        nextItem.set(0);
        barrier.arriveAndAwaitAdvance();
        drain(0);
        barrier.arriveAndAwaitAdvance();
        switch (failure.getAndSet(null)) {
            case null -> {}
            case Error error -> throw error;
            case RuntimeException exception -> throw exception;
            case Throwable other -> throw new IllegalStateException(other);
        }
    }

    private void serve(int worker) {
        while (barrier.arriveAndAwaitAdvance() >= 0) {
            drain(worker);
            barrier.arriveAndAwaitAdvance();
        }
    }

    private void drain(int worker) {
        try {
            for (int item = nextItem.getAndIncrement(); item < itemCount; item = nextItem.getAndIncrement()) {
                task.run(worker, item);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            nextItem.set(itemCount);
        }
    }

    /** Ends the threads and waits for them, keeping the caller's interrupt flag. */
    @Override
    public void close() {
        barrier.forceTermination();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
