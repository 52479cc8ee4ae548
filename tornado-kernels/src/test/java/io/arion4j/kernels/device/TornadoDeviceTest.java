package io.arion4j.kernels.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Compares each of TornadoVM's devices that has double precision with the JVM. */
class TornadoDeviceTest {
    private List<Accelerator> devices;

    @BeforeEach
    void findDevices() {
        assumeTrue(Devices.hasTornado(), "TORNADOVM_HOME is not set");
        devices = Devices.tornado().accelerators().stream()
                .filter(Accelerator::hasDoublePrecision)
                .toList();
        assertThat(devices).isNotEmpty();
    }

    @Test
    void arithmeticIsTheJvms() {
        assertThat(devices)
                .allSatisfy(device -> assertThat(Devices.refusal(device)).isEmpty());
    }

    @Test
    void batchedBoundsAreTheJvms() {
        for (Accelerator device : devices) {
            LaneWorkload.all().forEach(workload -> workload.assertSameOn(device, 1e-12));
        }
    }

    @Test
    void rangesRelaxationsCutsAndBoundsAreTheJvms() {
        for (Accelerator device : devices) {
            for (Workload workload : Workload.all()) {
                DevicePipeline actual = workload.on(device);
                DevicePipeline jvm = workload.on(new JvmAccelerator());
                for (int count : new int[] {3, Workload.BOXES, 20}) {
                    double[] expected = workload.run(jvm, count);
                    double[] records = workload.run(actual, count);
                    assertClose(workload + ": ranges and relaxations", actual.fetchWork(), jvm.fetchWork());
                    assertClose(workload + ": cuts, multipliers and bounds", records, expected);
                }
                assertThat(IntStream.range(0, 20).mapToDouble(actual.batch()::bound))
                        .anyMatch(Double::isFinite);
                actual.close();
            }
        }
    }

    private static void assertClose(String subject, double[] actual, double[] expected) {
        assertThat(actual).as(subject).hasSameSizeAs(expected);
        assertThat(IntStream.range(0, expected.length)
                        .filter(k -> !(Math.abs(actual[k] - expected[k]) <= 1e-12 * Math.abs(expected[k])))
                        .limit(10)
                        .mapToObj(k -> "item " + k + " is " + actual[k] + ", not " + expected[k]))
                .as(subject)
                .isEmpty();
    }
}
