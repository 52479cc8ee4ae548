package io.arion4j.internal.bound.subgradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.option.OptionException;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.Devices;
import io.arion4j.kernels.device.JvmAccelerator;
import io.arion4j.kernels.device.Preparation;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceBounderTest {
    private static final String SMALL = "max_parallel_nodes=16 GPU_LP_break_point=10 num_eval_points=32 ";
    private static final String AUTO = SMALL + "method=kelley device=auto";
    private static final String NAMED = SMALL + "method=kelley device=tornado";

    /** The JVM's stages behind whatever face and faults a test wants. */
    private static final class Fake implements Accelerator {
        private final Accelerator jvm = new JvmAccelerator();
        volatile boolean gpu = true;
        volatile boolean doublePrecision = true;
        volatile boolean roundsToFloat;
        volatile long memory = Long.MAX_VALUE;
        volatile Consumer<Buffers> afterExecution = buffers -> {};
        volatile CompletableFuture<String> compiled = CompletableFuture.completedFuture("");
        int loads;

        @Override
        public String name() {
            return "fake";
        }

        @Override
        public String description() {
            return "Fake";
        }

        @Override
        public boolean isGpu() {
            return gpu;
        }

        @Override
        public boolean hasDoublePrecision() {
            return doublePrecision;
        }

        @Override
        public long memory() {
            return memory;
        }

        @Override
        public void probe(double[] inputs, double[] outputs) {
            jvm.probe(inputs, outputs);
            outputs[0] = roundsToFloat ? (float) outputs[0] : outputs[0];
        }

        @Override
        public synchronized Program load(Buffers buffers) {
            compiled.join();
            loads++;
            Program program = jvm.load(buffers);
            return new Program() {
                @Override
                public void execute() {
                    program.execute();
                    afterExecution.accept(buffers);
                }

                @Override
                public void fetch(double[] array) {}

                @Override
                public void close() {}
            };
        }
    }

    private final Fake fake = new Fake();

    private Bounder bounder(Scenario scenario) {
        Bounder cpu = SubgradientBounders.onCpu(Scenario.TAPE, scenario.context);
        return SubgradientBounders.onDevice(cpu, Scenario.TAPE, scenario.context, () -> List.of(fake));
    }

    private static double[] cpuBounds(String settings, int count) {
        try (Scenario scenario = new Scenario(settings)) {
            return Scenario.bounds(SubgradientBounders.onCpu(Scenario.TAPE, scenario.context), count);
        }
    }

    /** The device thread takes its calls in order, so this one ends after all earlier ones. */
    private static void awaitDeviceThread() {
        assertThat(new Preparation(List::of, Preparation.ANY_GPU, () -> null, 1).await(() -> false))
                .isEmpty();
    }

    private void assertRefused(String settings, String reason) {
        try (Scenario scenario = new Scenario(settings)) {
            assertThatThrownBy(() -> bounder(scenario))
                    .isInstanceOf(OptionException.class)
                    .hasMessageContaining(reason);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=group lp=pdlp skip_hard_problems=false",
                "method=group lp=simplex",
                "method=kelley lp=simplex"
            })
    void aNamedDeviceTakesEveryBatchAndGivesTheCpusBounds(String method) {
        fake.gpu = false;
        try (Scenario scenario = new Scenario(SMALL + method + " device=tornado:0");
                Bounder bounder = bounder(scenario)) {
            assertThat(Scenario.bounds(bounder, 1)).isEqualTo(cpuBounds(SMALL + method, 1));
            assertThat(Scenario.bounds(bounder, 40)).isEqualTo(cpuBounds(SMALL + method, 40));
            assertThat(bounder.device()).isEqualTo("fake");
            assertThat(bounder.lps().pdlp() + bounder.lps().simplex()).isGreaterThan(30);
        }
        assertThat(fake.loads).isOne();
    }

    @Test
    void aNamedDeviceThatCannotBeTrustedIsRefusedWithTheReason() {
        assertRefused(SMALL + "device=tornado:1", "last device is tornado:0");
        fake.afterExecution = buffers -> buffers.packed[1] *= 1 + 1e-9;
        assertRefused(NAMED, "disagrees with the JVM on this model's");
        fake.memory = 2000;
        assertRefused(NAMED, "the model is too large for Fake");
        fake.roundsToFloat = true;
        assertRefused(NAMED, "disagrees with the JVM on division");
        fake.doublePrecision = false;
        assertRefused(NAMED, "lacks double precision");
    }

    @Test
    void withoutTornadoANamedDeviceIsAnErrorAndAutoIsTheCpuItself() {
        assumeFalse(Devices.hasTornado());
        try (Scenario named = new Scenario(NAMED);
                Scenario auto = new Scenario(AUTO)) {
            assertThatThrownBy(() -> SubgradientBounders.create(Scenario.TAPE, named.context))
                    .hasMessageContaining("TORNADOVM_HOME");
            Bounder cpu = SubgradientBounders.onCpu(Scenario.TAPE, auto.context);
            assertThat(SubgradientBounders.withGpuTakeover(cpu, Scenario.TAPE, auto.context))
                    .isSameAs(cpu);
        }
    }

    @Test
    void autoMovesToAGpuOnceABatchIsLargeAndThePlanIsCompiled() {
        fake.compiled = new CompletableFuture<>();
        try (Scenario scenario = new Scenario(AUTO);
                Bounder bounder = bounder(scenario)) {
            Scenario.bounds(bounder, 10);
            awaitDeviceThread();
            assertThat(Scenario.bounds(bounder, 11)).isEqualTo(cpuBounds(AUTO, 11));
            assertThat(bounder.device()).isEqualTo("cpu");
            fake.compiled.complete("");
            awaitDeviceThread();
            Scenario.bounds(bounder, 10);
            assertThat(bounder.device()).isEqualTo("cpu");
            Scenario.bounds(bounder, 11);
            assertThat(bounder.device()).isEqualTo("fake");
            assertThat(scenario.warnings).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void autoPassesOverACpuDeviceInSilenceAndARefusedGpuWithAWarning(boolean gpu) {
        fake.gpu = gpu;
        fake.doublePrecision = !gpu;
        try (Scenario scenario = new Scenario(AUTO);
                Bounder bounder = bounder(scenario)) {
            for (int batch = 0; batch < 3; batch++) {
                Scenario.bounds(bounder, 16);
                awaitDeviceThread();
            }
            assertThat(bounder.device()).isEqualTo("cpu");
            assertThat(fake.loads).isZero();
            assertThat(scenario.warnings).hasSize(gpu ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDeviceThatThrowsOrReturnsNonsenseCostsOneWarningAndNoBound(boolean throwing) {
        try (Scenario scenario = new Scenario(NAMED);
                Bounder bounder = bounder(scenario)) {
            fake.afterExecution = buffers -> {
                if (throwing) {
                    throw new InternalError("it fell off the bus");
                }
                buffers.outbox[0] = Double.NaN;
            };
            assertThat(Scenario.bounds(bounder, 16)).isEqualTo(cpuBounds(NAMED, 16));
            Scenario.bounds(bounder, 16);
            assertThat(bounder.device()).isEqualTo("cpu");
            assertThat(scenario.warnings).singleElement().asString().contains(throwing ? "fell off the bus" : "NaN");
        }
    }

    @Test
    void aStoppedSolveDoesNotWaitForTheCompiler() {
        fake.compiled = new CompletableFuture<>();
        try (Scenario scenario = new Scenario(NAMED)) {
            scenario.stopped = true;
            try (Bounder bounder = bounder(scenario)) {
                assertThat(Scenario.bounds(bounder, 2)).containsOnly(Double.NEGATIVE_INFINITY);
            }
        } finally {
            fake.compiled.complete("");
        }
    }

    @Test
    void kernelsPreparedAheadServeOneSolveAfterAnotherWithAnyMethod() {
        try (Scenario scenario = new Scenario(AUTO)) {
            SubgradientBounders.startPreparing(Scenario.TAPE, scenario.context.options(), () -> List.of(fake))
                    .leaveForLater();
        }
        for (String method : List.of("method=group", "method=kelley max_cuts=3")) {
            try (Scenario scenario = new Scenario(SMALL + method + " device=tornado");
                    Bounder bounder = bounder(scenario)) {
                assertThat(Scenario.bounds(bounder, 16)).isEqualTo(cpuBounds(SMALL + method, 16));
            }
        }
        assertThat(fake.loads).isOne();
    }
}
