package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Accelerator;
import java.util.ArrayList;
import java.util.List;
import uk.ac.manchester.tornado.api.TornadoRuntime;
import uk.ac.manchester.tornado.api.runtime.TornadoRuntimeProvider;

/** Starts TornadoVM with the safe settings, and lists the devices of all its back ends. */
public final class TornadoProvider implements Accelerator.Provider {
    /** For {@link java.util.ServiceLoader}. */
    public TornadoProvider() {}

    @Override
    public List<Accelerator> accelerators() {
        SafeSettings.apply();
        TornadoRuntime runtime = TornadoRuntimeProvider.getTornadoRuntime();
        List<Accelerator> accelerators = new ArrayList<>();
        for (int backend = 0; backend < runtime.getNumBackends(); backend++) {
            runtime.getBackend(backend)
                    .getAllDevices()
                    .forEach(device -> accelerators.add(new TornadoAccelerator(device, new Kernels(device))));
        }
        return accelerators;
    }
}
