package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.Stage;
import io.arion4j.kernels.lane.Program;
import java.util.Locale;
import java.util.Set;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.TornadoDeviceType;

/** One of TornadoVM's devices. */
record TornadoAccelerator(TornadoDevice device, Kernels kernels) implements Accelerator {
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
    public Program load(Buffers buffers, Set<Stage> stages) {
        return new TornadoProgram(device, kernels, buffers, stages);
    }
}
