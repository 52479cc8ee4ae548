package io.arion4j.kernels.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Future;

/** Finds the accelerators, and says which can be used. */
public final class Devices {
    /**
     * One line of a listing.
     *
     * @param option the value of the {@code device} option that selects it
     * @param refusal why it cannot be used, if it cannot
     */
    public record Report(String option, String description, Optional<String> refusal) {}

    private Devices() {}

    /** Whether this JVM was started with TornadoVM. It costs nothing, and loads none of its classes. */
    public static boolean hasTornado() {
        return ModuleLayer.boot().findModule("tornado.runtime").isPresent();
    }

    /** TornadoVM's devices, through its adapter. */
    public static Accelerator.Provider tornado() {
        return () -> {
            if (!hasTornado()) {
                throw new DeviceException("this JVM was not started with TornadoVM: install its SDK and set"
                        + " TORNADOVM_HOME (see docs/gpu.md)");
            }
            try {
                return ServiceLoader.load(Accelerator.Provider.class, Devices.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(() -> new DeviceException(
                                "this build has no TornadoVM adapter: build it with TORNADOVM_HOME set"))
                        .accelerators();
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new DeviceException(e);
            }
        };
    }

    /** The CPU and each of TornadoVM's devices, after its self-test. */
    public static List<Report> survey() {
        return survey(tornado());
    }

    static List<Report> survey(Accelerator.Provider provider) {
        List<Report> reports = new ArrayList<>();
        reports.add(new Report("cpu", Runtime.getRuntime().availableProcessors() + " threads", Optional.empty()));
        try {
            List<Accelerator> accelerators = await(DeviceThread.submit(() -> nonempty(provider)));
            for (int index = 0; index < accelerators.size(); index++) {
                Accelerator accelerator = accelerators.get(index);
                String description = await(DeviceThread.submit(() -> describe(accelerator)));
                reports.add(new Report(
                        "tornado:" + index, description, await(DeviceThread.submit(() -> refusal(accelerator)))));
            }
        } catch (DeviceException e) {
            reports.add(new Report("tornado", "TornadoVM", Optional.ofNullable(e.getMessage())));
        }
        return reports;
    }

    private static <T> T await(Future<T> call) {
        return DeviceThread.await(call, () -> false);
    }

    static List<Accelerator> nonempty(Accelerator.Provider provider) {
        List<Accelerator> accelerators = provider.accelerators();
        if (accelerators.isEmpty()) {
            throw new DeviceException("TornadoVM finds no device: check the driver");
        }
        return accelerators;
    }

    static String describe(Accelerator accelerator) {
        return accelerator.description() + " (" + accelerator.name()
                + (accelerator.isGpu() ? ", GPU)" : ", not a GPU)");
    }

    /** Why a device fails its self-test, if it does. */
    static Optional<String> refusal(Accelerator accelerator) {
        try {
            SelfTest.checkArithmetic(accelerator);
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.ofNullable(new DeviceException(e).getMessage());
        }
    }
}
