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
    void aTinyLpGetsAThreadAndALargerOneAWorkGroup() {
        assertThat(Workload.all().stream()
                        .map(workload -> Buffers.iteration(workload.plan().shape())))
                .containsExactly(Stage.ITERATE_IN_GROUPS, Stage.ITERATE);
    }

    @Test
    void aProgramGoesOnToAnotherModelThatFits() {
        Workload large = Workload.all().getFirst();
        Workload small = Workload.all().getLast();
        Accelerator jvm = new JvmAccelerator();
        DevicePipeline used = large.on(jvm);
        large.run(used, 8);
        assertThat(small.on(jvm).capacityFor(jvm, large.plan())).isZero();
        assertThat(used.capacityFor(jvm, small.plan())).isEqualTo(Workload.BOXES);
        assertThat(small.run(used.handOver(small.plan(), Workload.BOXES), 16)).isEqualTo(small.run(small.on(jvm), 16));
    }

    @Test
    void aBatchIsSizedToTheMemory() {
        CutPlan plan = Workload.all().getFirst().plan();
        Buffers buffers = new Buffers(plan, Buffers.capacityWithin(plan, 2048, 8 << 20), false);
        long doubles = (long) buffers.lps.length + buffers.work.length + buffers.states.length + buffers.packed.length;
        assertThat(doubles * Double.BYTES).isBetween(6L << 20, 8L << 20);
        assertThatThrownBy(() -> Buffers.capacityWithin(plan, 2048, 1000)).hasMessageContaining("one node needs 1 MB");
    }
}
