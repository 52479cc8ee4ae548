package io.arion4j.kernels.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The device that the option {@code device} asks for. It is looked for and tested once, on the device's thread. */
public final class DeviceChoice {
    private final Accelerator.Provider provider;
    private final String option;
    private @Nullable Accelerator chosen;

    /**
     * {@code auto} asks for the first GPU that passes its self-test, and it is no error if there is no GPU. {@code
     * tornado} asks for the first device that does, GPUs before the rest, and {@code tornado:N} for that one.
     */
    public DeviceChoice(Accelerator.Provider provider, String option) {
        this.provider = provider;
        this.option = option;
    }

    /**
     * Waits until the device has been tested.
     *
     * @throws DeviceException if no device can be used
     * @throws java.util.concurrent.CancellationException if {@code mustStop} says so first
     */
    public void require(BooleanSupplier mustStop) {
        DeviceThread.await(DeviceThread.submit(this::device), mustStop);
    }

    Optional<Accelerator> device() {
        List<String> refusals = new ArrayList<>();
        for (Accelerator candidate : chosen == null ? candidates() : List.<Accelerator>of()) {
            Optional<String> refusal = Devices.refusal(candidate);
            if (refusal.isEmpty()) {
                chosen = candidate;
                break;
            }
            refusals.add(Devices.describe(candidate) + " is refused: " + refusal.get());
        }
        if (chosen == null && !refusals.isEmpty()) {
            throw new DeviceException(String.join("; ", refusals));
        }
        return Optional.ofNullable(chosen);
    }

    private List<Accelerator> candidates() {
        if (option.equals("auto")) {
            return provider.accelerators().stream().filter(Accelerator::isGpu).toList();
        }
        List<Accelerator> all = Devices.nonempty(provider);
        if (option.equals("tornado")) {
            return all.stream()
                    .sorted(Comparator.comparing(Accelerator::isGpu).reversed())
                    .toList();
        }
        int index = Integer.parseInt(option.substring(option.indexOf(':') + 1));
        if (index >= all.size()) {
            throw new DeviceException("TornadoVM's last device is tornado:" + (all.size() - 1));
        }
        return List.of(all.get(index));
    }
}
