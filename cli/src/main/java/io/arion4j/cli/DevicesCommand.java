package io.arion4j.cli;

import io.arion4j.internal.solve.DeviceTiming;
import io.arion4j.kernels.device.Devices;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code arion devices}. */
@Command(
        name = "devices",
        header = "List what can run the kernels.",
        description = "Tests each device, and prints the value of --device that selects it or why it cannot be used.")
final class DevicesCommand implements Runnable {
    @Option(
            names = "--time",
            arity = "0..1",
            fallbackValue = "tornado",
            paramLabel = "DEVICE",
            description = "Then time a device, tornado unless named, against the CPU.")
    @Nullable
    String timed;

    private final Console console;

    DevicesCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        PrintWriter out = console.out().text();
        for (Devices.Report device : Devices.survey()) {
            out.println(String.format(
                    "%-10s %-9s %s",
                    device.option(), device.refusal().isEmpty() ? "usable" : "unusable", device.description()));
            device.refusal().ifPresent(reason -> out.println(reason.indent(21).stripTrailing()));
        }
        if (timed != null) {
            out.println();
            DeviceTiming.run(out, timed);
        }
    }
}
