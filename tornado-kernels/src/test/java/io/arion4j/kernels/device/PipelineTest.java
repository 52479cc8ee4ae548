package io.arion4j.kernels.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.parallel.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the device's whole pipeline on the JVM, kernel by kernel. */
class PipelineTest {
    @ParameterizedTest
    @MethodSource("io.arion4j.kernels.device.Workload#all")
    void theDeviceKernelsGiveTheCpusResultsOnAnyThreadCount(Workload workload) {
        DevicePipeline device = workload.on(new JvmAccelerator());
        double[] expected = withoutNegativeZeros(workload.run(device, Workload.BOXES));
        assertThat(Arrays.stream(expected)).allMatch(Double::isFinite);
        assertThat(IntStream.range(0, Workload.BOXES).mapToDouble(device.batch()::bound))
                .contains(Double.POSITIVE_INFINITY)
                .anyMatch(Double::isFinite);
        for (int threads : new int[] {1, 3}) {
            try (Workers workers = new Workers(threads)) {
                Pipeline cpu = new CpuPipeline(workload.plan(), workers, () -> false);
                assertThat(withoutNegativeZeros(workload.run(cpu, Workload.BOXES)))
                        .isEqualTo(expected);
            }
        }
    }

    private static double[] withoutNegativeZeros(double[] values) {
        return Arrays.stream(values).map(value -> value + 0.0).toArray();
    }

    @Test
    void aTinyLpGetsAThreadAndALargerOneAWorkGroup() {
        assertThat(Workload.all().stream()
                        .map(workload -> new Buffers(workload.plan(), 1, Long.MAX_VALUE).groupPerLp()))
                .containsExactly(true, false);
    }

    @Test
    void aBatchIsSizedToTheMemory() {
        CutPlan plan = Workload.all().getFirst().plan();
        Buffers buffers = new Buffers(plan, 2048, 8 << 20);
        long doubles = (long) buffers.lps.length + buffers.work.length + buffers.states.length + buffers.packed.length;
        assertThat(doubles * Double.BYTES).isBetween(6L << 20, 8L << 20);
        assertThatThrownBy(() -> new Buffers(plan, 2048, 1000)).hasMessageContaining("one node needs 1 MB");
    }
}
