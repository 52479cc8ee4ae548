package io.arion4j.kernels.device;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The thread that makes every call to a driver. Drivers keep their contexts and queues by thread, and a solve that is
 * stopped can walk away from a compilation or a kernel that it could not interrupt.
 */
final class DeviceThread {
    private static final int POLL_MILLISECONDS = 20;

    private static final ExecutorService EXECUTOR = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("arion-device").factory());

    private DeviceThread() {}

    static <T> Future<T> submit(Callable<T> call) {
        return EXECUTOR.submit(call);
    }

    static Future<?> submit(Runnable call) {
        return EXECUTOR.submit(call);
    }

    /** Makes a call that nobody waits for. */
    @SuppressWarnings("FutureReturnValueIgnored") // These calls free memory, and nobody is left to tell if that fails.
    static void post(Callable<?> call) {
        EXECUTOR.submit(call);
    }

    /**
     * Waits for a call.
     *
     * @throws DeviceException if it failed
     * @throws CancellationException if {@code stop} says so first, or the waiting thread is interrupted
     */
    static <T> T await(Future<T> call, BooleanSupplier stop) {
        while (true) {
            try {
                return call.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (stop.getAsBoolean()) {
                    throw new CancellationException();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof CancellationException stopped) {
                    throw stopped;
                }
                throw new DeviceException(e);
            }
        }
    }
}
