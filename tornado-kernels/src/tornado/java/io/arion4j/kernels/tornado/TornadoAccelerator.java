package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.DeviceException;
import java.util.Locale;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.enums.TornadoDeviceType;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;

/** One of TornadoVM's devices. */
record TornadoAccelerator(TornadoDevice device) implements Accelerator {
    @Override
    public String name() {
        return "tornado:" + device.getTornadoVMBackend().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return device.getPhysicalDevice().getDeviceName().strip();
    }

    @Override
    public boolean isGpu() {
        return device.getDeviceType() == TornadoDeviceType.GPU;
    }

    @Override
    public boolean hasDoublePrecision() {
        return device.getDeviceContext().isFP64Supported();
    }

    @Override
    public long memory() {
        return Math.min(device.getMaxAllocMemory(), device.getMaxGlobalMemory() / 2);
    }

    @Override
    public void probe(double[] inputs, double[] outputs) {
        TaskGraph graph = new TaskGraph("selftest")
                .transferToDevice(DataTransferMode.EVERY_EXECUTION, inputs)
                .task("probe", EntryPoints::probe, new KernelContext(), inputs, outputs)
                .transferToHost(DataTransferMode.EVERY_EXECUTION, outputs);
        try (TornadoExecutionPlan plan = new TornadoExecutionPlan(graph.snapshot())) {
            plan.withDevice(device)
                    .withGridScheduler(new GridScheduler("selftest.probe", TornadoProgram.grid(inputs.length)))
                    .execute();
        } catch (TornadoExecutionPlanException e) {
            throw new DeviceException(e);
        }
    }

    @Override
    public Program load(Buffers buffers) {
        return new TornadoProgram(device, buffers);
    }
}
