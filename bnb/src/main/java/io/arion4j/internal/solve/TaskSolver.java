package io.arion4j.internal.solve;

import io.arion4j.internal.cluster.ClusterException;
import io.arion4j.internal.heuristic.Heuristics;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.StoppedException;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.search.Groundwork;
import io.arion4j.internal.search.TaskSearch;
import io.arion4j.internal.wire.Brief;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.ProblemCodec;
import io.arion4j.internal.wire.Task;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Devices;
import java.lang.ref.Cleaner;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the tasks of one solve on an executor, any number at once. It keeps the presolved model and each tree's root, which
 * follow from the brief and the site alone, so an outcome depends on nothing but its task.
 *
 * <p>Loading a device takes seconds. So a slot that has one keeps its whole search for the next task, unless {@code
 * cluster_tasks} asks for a solve that repeats.
 */
public final class TaskSolver {
    private static final Cleaner CLEANER = Cleaner.create();

    private final Brief brief;
    private final Problem problem;
    private final Options options;
    private final Accelerator.@Nullable Provider devices;
    private final Map<Integer, Groundwork> sites = new HashMap<>();
    private final Queue<Slot> idle = new ConcurrentLinkedQueue<>();
    private @Nullable Presolved presolved;

    public TaskSolver(byte[] brief) {
        this(brief, Devices.hasTornado() ? Devices.tornado() : null);
    }

    /** With the devices of this provider, if there is one. */
    public TaskSolver(byte[] message, Accelerator.@Nullable Provider devices) {
        this.devices = devices;
        brief = Brief.decode(message);
        problem = ProblemCodec.decode(brief.problem());
        Options given = Options.DEFAULTS;
        for (Map.Entry<String, String> option : brief.options()) {
            given = given.with(Catalog.option(option.getKey()).orElseThrow(), option.getValue());
        }
        options = given.with(Options.TIME_LIMIT, Double.POSITIVE_INFINITY);
        // Nothing tells an executor that a solve has ended.
        Queue<Slot> left = idle;
        CLEANER.register(this, () -> left.forEach(Slot::close));
    }

    /**
     * The bytes of the {@link Outcome} of a {@link Task}.
     *
     * @throws CancellationException if {@code mustStop} says so meanwhile
     */
    public byte[] solve(byte[] message, int threads, BooleanSupplier mustStop) {
        Task task = Task.decode(message);
        boolean keeps =
                devices != null && !options.get(Options.DEVICE).equals("cpu") && !options.isSet(Options.CLUSTER_TASKS);
        Slot slot = idle.poll();
        try {
            if (slot != null && !slot.suits(task)) {
                slot.close();
                slot = null;
            }
            if (slot == null) {
                slot = new Slot((keeps ? options : optionsOf(task)).with(Options.THREADS, threads), devices);
            }
            byte[] outcome = slot.run(task, mustStop, context -> begin(task, !keeps, context))
                    .encode();
            if (keeps) {
                idle.add(slot);
                slot = null;
            }
            return outcome;
        } catch (StoppedException e) {
            throw new CancellationException();
        } finally {
            if (slot != null) {
                slot.close();
            }
        }
    }

    /** A new search has learned nothing, so the driver says whether the costly heuristics are worth a try. */
    private Options optionsOf(Task task) {
        Options own = options;
        for (Technique<?> heuristic : Heuristics.ALL) {
            Switch control = heuristic.control();
            own = control == null || task.explores() ? own : own.without(control);
        }
        return own;
    }

    private TaskSearch begin(Task task, boolean isBrief, SolveContext context) {
        Groundwork known = groundwork(task.site(), context);
        context.device().requireNamed(context::mustStop);
        TaskSearch search = new TaskSearch(problem, known, task, context);
        if (isBrief) {
            search.follow(task);
        }
        return search;
    }

    /** The first task does the work, outside its account, while the others wait. */
    private synchronized Groundwork groundwork(Task.Site site, SolveContext asker) {
        Groundwork known = sites.get(site.serial());
        if (known != null) {
            return known;
        }
        Options quiet = options.with(Options.THREADS, asker.workers().count()).with(Options.DEVICE, "cpu");
        try (SolveContext context = new SolveContext(quiet, SolveMonitor.stoppingOn(asker::mustStop))) {
            Presolved model = presolved != null ? presolved : presolve(context);
            known = new Groundwork(model, site, context);
            if (context.mustStop()) {
                throw new CancellationException();
            }
            presolved = model;
            sites.put(site.serial(), known);
            return known;
        }
    }

    private Presolved presolve(SolveContext context) {
        Reduction reduction = Reduction.by(problem, brief.groups(), brief.asFirstReleased(), context);
        if (Brief.digestOf(reduction.presolved()) != brief.digest() && !context.mustStop()) {
            throw new ClusterException("its presolve has come to another model than the driver's");
        }
        return reduction.presolved();
    }
}
