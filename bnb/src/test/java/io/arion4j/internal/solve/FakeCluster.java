package io.arion4j.internal.solve;

import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Task;
import io.arion4j.kernels.device.Accelerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Runs a job's tasks on the calling thread when it is awaited, with whatever faults a test wants. */
public final class FakeCluster implements Cluster {
    public int slots;
    public int threads = 1;
    public Accelerator.Provider devices;

    /** Whether the tasks run last to first, each after a first attempt that is lost, and some on a new executor. */
    public boolean erratic;

    /** Hears the number of each job, from 1, before its tasks run. */
    public IntConsumer beforeJob = _ -> {};

    public BiFunction<Task, Outcome, Outcome> tamper = (_, outcome) -> outcome;
    public final List<Task> tasks = new ArrayList<>();
    public byte[] lastBrief = {};
    public int openJobs;
    public int openSessions;

    private int jobs;

    public FakeCluster(int slots) {
        this.slots = slots;
    }

    /** With tasks so short that a small search takes many rounds. */
    public Options options(double taskSeconds) {
        return Options.DEFAULTS.with(Options.CLUSTER_TASK_SECONDS, taskSeconds).on(this);
    }

    @Override
    public void connect(BooleanSupplier mustStop, Consumer<String> warn) {}

    @Override
    public int executors() {
        return slots;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public Session open(byte[] brief) {
        TaskSolver executor = new TaskSolver(brief, devices);
        lastBrief = brief;
        openSessions++;
        return new Session() {
            @Override
            public Job submit(List<byte[]> messages) {
                openJobs++;
                return new Job() {
                    @Override
                    public Optional<List<byte[]>> await(BooleanSupplier mustStop) {
                        beforeJob.accept(++jobs);
                        if (mustStop.getAsBoolean()) {
                            return Optional.empty();
                        }
                        List<byte[]> outcomes = new ArrayList<>();
                        for (byte[] message : erratic ? messages.reversed() : messages) {
                            boolean moves = erratic && tasks.size() % 3 == 0;
                            outcomes.add(run(message, moves ? new TaskSolver(brief, devices) : executor));
                        }
                        openJobs--;
                        return Optional.of(erratic ? outcomes.reversed() : outcomes);
                    }

                    @Override
                    public void cancel() {
                        openJobs--;
                    }
                };
            }

            @Override
            public void close() {
                openSessions--;
            }
        };
    }

    private byte[] run(byte[] message, TaskSolver executor) {
        if (erratic) {
            executor.solve(message, threads, () -> false);
        }
        tasks.add(Task.decode(message));
        Outcome outcome = Outcome.decode(executor.solve(message, threads, () -> false));
        return tamper.apply(tasks.getLast(), outcome).encode();
    }

    @Override
    public void close() {}
}
