package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.Control;
import io.arion4j.kernels.device.DeviceException;
import io.arion4j.kernels.device.Stage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import uk.ac.manchester.tornado.api.AccessorParameters;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.ImmutableTaskGraph;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.TornadoExecutionResult;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.Access;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;

/**
 * A task graph for each stage, so that each can be launched alone. The graph of {@link Stage#SEND} owns the arrays that
 * they share, and the others use those where they lie.
 */
final class TornadoProgram implements Accelerator.Program {
    static final String TASK = "task";

    /** One stage's graph, with the arrays that only it has. */
    private static final class Launch {
        final int index;
        final int[] control = new int[Control.SIZE];
        final int[] echo;
        final WorkerGrid grid = newGrid();

        Launch(int index, int capacity) {
            this.index = index;
            echo = new int[capacity];
        }
    }

    private final Buffers buffers;
    private final Map<Stage, Launch> launches = new EnumMap<>(Stage.class);
    private final TornadoExecutionPlan plan;
    private @Nullable TornadoExecutionResult sent;

    TornadoProgram(TornadoDevice device, Kernels kernels, Buffers b, Set<Stage> stages) {
        buffers = b;
        Object[] once = {b.code, b.cells, b.numbers, b.rows, b.plan, b.lps, b.work, b.states};
        Object[] often = {b.list, b.shape, b.inbox};
        List<ImmutableTaskGraph> graphs = new ArrayList<>();
        GridScheduler scheduler = new GridScheduler();
        for (Stage stage : stages) {
            Launch launch = new Launch(graphs.size(), b.echo.length);
            double[] result = b.resultOf(stage);
            TaskGraph graph =
                    new TaskGraph(stage.name()).transferToDevice(DataTransferMode.EVERY_EXECUTION, launch.control);
            if (stage == Stage.SEND) {
                graph.transferToDevice(DataTransferMode.FIRST_EXECUTION, once)
                        .transferToDevice(DataTransferMode.EVERY_EXECUTION, often);
            } else {
                graph.consumeFromDevice(Stage.SEND.name(), once).consumeFromDevice(Stage.SEND.name(), often);
            }
            Object[] arguments = {
                new KernelContext(),
                launch.control,
                launch.echo,
                b.code,
                b.cells,
                b.numbers,
                b.rows,
                b.plan,
                b.list,
                b.shape,
                b.inbox,
                b.lps,
                b.work,
                b.states,
                result
            };
            AccessorParameters parameters = new AccessorParameters(arguments.length);
            for (int i = 0; i < arguments.length; i++) {
                parameters.set(i, arguments[i], i == 0 ? Access.READ_ONLY : Access.READ_WRITE);
            }
            Kernels.Entry entry = kernels.entry(stage, arguments);
            graph.transferToDevice(DataTransferMode.FIRST_EXECUTION, launch.echo, result)
                    .prebuiltTask(TASK, entry.name(), entry.file().toString(), parameters)
                    .transferToHost(DataTransferMode.EVERY_EXECUTION, result, launch.echo);
            if (stage == Stage.SEND) {
                graph.persistOnDevice(once).persistOnDevice(often);
            }
            scheduler.addWorkerGrid(stage.name() + "." + TASK, launch.grid);
            launches.put(stage, launch);
            graphs.add(graph.snapshot());
        }
        plan = new TornadoExecutionPlan(graphs.toArray(ImmutableTaskGraph[]::new));
        plan.withDevice(device).withGridScheduler(scheduler);
    }

    static WorkerGrid newGrid() {
        WorkerGrid grid = new WorkerGrid1D(Buffers.GROUP_SIZE);
        grid.setLocalWork(Buffers.GROUP_SIZE, 1, 1);
        return grid;
    }

    @Override
    public void execute(Stage stage) {
        Launch launch = Objects.requireNonNull(launches.get(stage));
        System.arraycopy(buffers.control, 0, launch.control, 0, Control.SIZE);
        launch.grid.setGlobalWork(
                (long) Math.ceilDiv(buffers.threads(), Buffers.GROUP_SIZE) * Buffers.GROUP_SIZE, 1, 1);
        launch.grid.setLocalWork(Buffers.GROUP_SIZE, 1, 1);
        TornadoExecutionResult result = plan.withGraph(launch.index).execute();
        sent = stage == Stage.SEND ? result : sent;
        System.arraycopy(launch.echo, 0, buffers.echo, 0, launch.echo.length);
    }

    @Override
    public void fetchWork() {
        plan.withGraph(0);
        Objects.requireNonNull(sent).transferToHost(buffers.work);
    }

    @Override
    public void close() {
        try {
            plan.withAllGraphs().close();
        } catch (TornadoExecutionPlanException e) {
            throw new DeviceException(e);
        }
    }
}
