package io.arion4j.kernels.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.parallel.Workers;
import java.util.Arrays;
import java.util.EnumSet;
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
        double[] expected = workload.run(device, Workload.BOXES);
        assertThat(Arrays.stream(expected)).allMatch(Double::isFinite);
        assertThat(IntStream.range(0, Workload.BOXES).mapToDouble(device.batch()::bound))
                .contains(Double.POSITIVE_INFINITY)
                .anyMatch(Double::isFinite);
        for (int threads : new int[] {1, 3}) {
            try (Workers workers = new Workers(threads)) {
                Pipeline cpu = new CpuPipeline(workload.plan(), workers, () -> false);
                assertThat(workload.run(cpu, Workload.BOXES)).isEqualTo(expected);
            }
        }
    }

    @Test
    void theWorkloadsUseEveryStageOfTheCuts() {
        assertThat(Workload.all().stream().flatMap(workload -> new CutLayout(workload.plan()).stages().stream()))
                .containsAll(EnumSet.range(Stage.LOAD, Stage.PACK));
    }

    @ParameterizedTest
    @MethodSource("io.arion4j.kernels.device.LaneWorkload#all")
    void theLaneKernelGivesTheCpusBits(LaneWorkload workload) {
        workload.assertSameOn(new JvmAccelerator(), 0);
    }

    @Test
    void aBatchIsSizedToTheMemory() {
        CutPlan plan = Workload.all().getFirst().plan();
        Buffers buffers = new CutLayout(plan).buffers(new CutLayout(plan).capacityWithin(2048, 64 << 20));
        long doubles = (long) buffers.lps.length + buffers.work.length + buffers.states.length + buffers.packed.length;
        assertThat(doubles * Double.BYTES).isBetween(40L << 20, 64L << 20);
        assertThatThrownBy(() -> new CutLayout(plan).capacityWithin(2048, 1000))
                .hasMessageContaining("one node needs 1 MB");
    }
}
