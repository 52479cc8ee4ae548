package io.arion4j.kernels.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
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
    private volatile @Nullable Loop current;
    private volatile boolean closed;

    public Workers(int count) {
        this.count = count;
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
        Loop loop = new Loop(items, body);
        current = loop;
        for (int worker = 1; worker < Math.min(count, items); worker++) {
            wake(worker);
        }
        loop.drain(0);
        current = null;
        loop.await();
    }

    private void wake(int worker) {
        if (worker > threads.size()) {
            threads.add(
                    Thread.ofPlatform().daemon().name("arion-worker-" + worker).start(() -> serve(worker)));
        } else {
            LockSupport.unpark(threads.get(worker - 1));
        }
    }

    private void serve(int worker) {
        while (!closed) {
            Loop loop = current;
            if (loop != null) {
                loop.drain(worker);
            }
            LockSupport.park();
        }
    }

    /** It ends with its last item, and does not wait for a thread that was slow to wake, as when the JIT has its core. */
    private static final class Loop {
        private final int items;
        private final Task body;
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore done = new Semaphore(0);
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int items, Task body) {
            this.items = items;
            this.body = body;
        }

        void drain(int worker) {
            int taken = 0;
            for (int item = next.getAndIncrement(); item < items; item = next.getAndIncrement(), taken++) {
                try {
                    if (failure.get() == null) {
                        body.run(worker, item);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
            }
            done.release(taken);
        }

        void await() {
            done.acquireUninterruptibly(items);
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            } else if (thrown != null) {
                throw (RuntimeException) thrown;
            }
        }
    }

    /** Ends the threads and waits for them, keeping the caller's interrupt flag. */
    @Override
    public void close() {
        closed = true;
        threads.forEach(LockSupport::unpark);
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
