package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.DeviceException;
import io.arion4j.kernels.device.Stage;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.TornadoExecutionResult;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;

/**
 * A model's task graph, with a task for each {@link Stage}. It is compiled on its first execution and never again:
 * sizes reach the kernels in the control array, and a task that is not wanted gets one idle work-group.
 */
final class TornadoProgram implements Accelerator.Program {
    private static final String GRAPH = "arion";

    private final Buffers buffers;
    private final Map<Stage, WorkerGrid> grids = new EnumMap<>(Stage.class);
    private final TornadoExecutionPlan plan;
    private @Nullable TornadoExecutionResult last;

    TornadoProgram(TornadoDevice device, Buffers b) {
        buffers = b;
        TaskGraph graph = new TaskGraph(GRAPH)
                .transferToDevice(DataTransferMode.FIRST_EXECUTION, b.lps, b.work, b.states)
                .transferToDevice(
                        DataTransferMode.EVERY_EXECUTION,
                        b.control,
                        b.code,
                        b.numbers,
                        b.rows,
                        b.plan,
                        b.shape,
                        b.inbox);
        GridScheduler scheduler = new GridScheduler();
        for (Stage stage : Stage.values()) {
            addTask(graph, stage, b);
            WorkerGrid grid = grid(Buffers.GROUP_SIZE);
            grids.put(stage, grid);
            scheduler.addWorkerGrid(GRAPH + "." + stage.name(), grid);
        }
        graph.transferToHost(DataTransferMode.EVERY_EXECUTION, b.outbox)
                .transferToHost(DataTransferMode.UNDER_DEMAND, b.packed, b.work);
        plan = new TornadoExecutionPlan(graph.snapshot()).withDevice(device).withGridScheduler(scheduler);
    }

    private static void addTask(TaskGraph graph, Stage stage, Buffers b) {
        String id = stage.name();
        KernelContext c = new KernelContext();
        switch (stage) {
            case LOAD -> graph.task(id, EntryPoints::load, c, b.control, b.shape, b.inbox, b.lps);
            case BOX ->
                graph.task(
                        id, EntryPoints::box, c, b.control, b.code, b.numbers, b.rows, b.plan, b.shape, b.lps, b.work);
            case SAMPLE -> graph.task(id, EntryPoints::sample, c, b.control, b.code, b.numbers, b.rows, b.plan, b.work);
            case SCAN -> graph.task(id, EntryPoints::scan, c, b.control, b.numbers, b.plan, b.shape, b.lps, b.work);
            case CUT ->
                graph.task(
                        id, EntryPoints::cut, c, b.control, b.code, b.numbers, b.rows, b.plan, b.shape, b.lps, b.work);
            case SCALE -> graph.task(id, EntryPoints::scale, c, b.control, b.shape, b.inbox, b.lps, b.states);
            case ITERATE -> graph.task(id, EntryPoints::iterate, c, b.control, b.shape, b.inbox, b.states);
            case ITERATE_IN_GROUPS ->
                graph.task(id, EntryPoints::iterateInGroups, c, b.control, b.shape, b.inbox, b.states);
            case CERTIFY -> graph.task(id, EntryPoints::certify, c, b.control, b.shape, b.lps, b.states);
            case STORE -> graph.task(id, EntryPoints::store, c, b.control, b.shape, b.lps, b.outbox);
            case PACK -> graph.task(id, EntryPoints::pack, c, b.control, b.lps, b.packed);
        }
    }

    static WorkerGrid grid(int threads) {
        WorkerGrid grid = new WorkerGrid1D(threads);
        resize(grid, threads);
        return grid;
    }

    private static void resize(WorkerGrid grid, int threads) {
        long groups = Math.max(1, Math.ceilDiv(threads, Buffers.GROUP_SIZE));
        grid.setGlobalWork(groups * Buffers.GROUP_SIZE, 1, 1);
        grid.setLocalWork(Buffers.GROUP_SIZE, 1, 1);
    }

    @Override
    public void execute() {
        grids.forEach((stage, grid) -> resize(grid, buffers.threads(stage)));
        last = plan.execute();
    }

    @Override
    public void fetch(double[] array) {
        Objects.requireNonNull(last).transferToHost(array);
    }

    @Override
    public void close() {
        try {
            plan.close();
        } catch (TornadoExecutionPlanException e) {
            throw new DeviceException(e);
        }
    }
}
