package io.arion4j.internal.bound.subgradient;

import static io.arion4j.internal.run.FakeDevice.awaitDeviceThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.run.FakeDevice;
import io.arion4j.kernels.device.Devices;
import io.arion4j.kernels.device.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceBounderTest {
    private static final String SMALL = "max_parallel_nodes=16 GPU_LP_break_point=10 num_eval_points=32 ";
    private static final String AUTO = SMALL + "method=kelley device=auto";
    private static final String NAMED = SMALL + "method=kelley device=tornado";

    private final FakeDevice fake = new FakeDevice();

    private Scenario scenario(String settings) {
        return new Scenario(settings, () -> List.of(fake));
    }

    private static Bounder bounder(Scenario scenario) {
        return SubgradientBounders.create(Scenario.TAPE, scenario.context);
    }

    private static double[] cpuBounds(String settings, int count) {
        try (Scenario scenario = new Scenario(settings)) {
            return Scenario.bounds(SubgradientBounders.onCpu(Scenario.TAPE, scenario.context), count);
        }
    }

    private void assertRefused(String settings, String reason) {
        try (Scenario scenario = scenario(settings)) {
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
        try (Scenario scenario = scenario(SMALL + method + " device=tornado:0")) {
            Bounder bounder = bounder(scenario);
            assertThat(Scenario.bounds(bounder, 1)).isEqualTo(cpuBounds(SMALL + method, 1));
            assertThat(Scenario.bounds(bounder, 40)).isEqualTo(cpuBounds(SMALL + method, 40));
            assertThat(scenario.context.device().name()).isEqualTo("fake");
            assertThat(bounder.lps().pdlp() + bounder.lps().simplex()).isGreaterThan(30);
        }
        awaitDeviceThread();
        assertThat(fake.loaded).hasValue(0);
    }

    @Test
    void aNamedDeviceThatCannotBeTrustedIsRefusedWithTheReason() {
        assertRefused(SMALL + "device=tornado:1", "last device is tornado:0");
        fake.afterExecution = (stage, buffers) -> buffers.packed[stage == Stage.PACK ? 2 : 0] *= 1 + 1e-9;
        assertRefused(NAMED, "disagrees with the JVM on this model's");
        fake.memory = 2000;
        assertRefused(NAMED, "the model is too large for Fake");
        fake.afterExecution = (_, buffers) -> buffers.outbox[0] = (float) buffers.outbox[0];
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
            assertThat(bounder(auto)).isInstanceOf(CutBounder.class);
        }
    }

    @Test
    void autoMovesToAGpuOnceABatchIsLargeAndThePlanIsCompiled() {
        fake.compiled = new CompletableFuture<>();
        try (Scenario scenario = scenario(AUTO)) {
            Bounder bounder = bounder(scenario);
            Scenario.bounds(bounder, 10);
            awaitDeviceThread();
            assertThat(Scenario.bounds(bounder, 11)).isEqualTo(cpuBounds(AUTO, 11));
            assertThat(scenario.context.device().name()).isEqualTo("cpu");
            fake.compiled.complete("");
            awaitDeviceThread();
            Scenario.bounds(bounder, 10);
            assertThat(scenario.context.device().name()).isEqualTo("cpu");
            Scenario.bounds(bounder, 11);
            assertThat(scenario.context.device().name()).isEqualTo("fake");
            assertThat(scenario.warnings).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void autoPassesOverACpuDeviceInSilenceAndARefusedGpuWithAWarning(boolean gpu) {
        fake.gpu = gpu;
        fake.doublePrecision = !gpu;
        try (Scenario scenario = scenario(AUTO)) {
            Bounder bounder = bounder(scenario);
            for (int batch = 0; batch < 3; batch++) {
                Scenario.bounds(bounder, 16);
                awaitDeviceThread();
            }
            assertThat(scenario.context.device().name()).isEqualTo("cpu");
            assertThat(fake.batches).hasValue(0);
            assertThat(scenario.warnings).hasSize(gpu ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDeviceThatThrowsOrReturnsNonsenseCostsOneWarningAndNoBound(boolean throwing) {
        try (Scenario scenario = scenario(NAMED)) {
            Bounder bounder = bounder(scenario);
            fake.afterExecution = (_, buffers) -> {
                if (throwing) {
                    throw new InternalError("it fell off the bus");
                }
                // The serial numbers are whole, and stay.
                Arrays.setAll(buffers.outbox, k -> buffers.outbox[k] % 1 == 0 ? buffers.outbox[k] : Double.NaN);
            };
            assertThat(Scenario.bounds(bounder, 16)).isEqualTo(cpuBounds(NAMED, 16));
            Scenario.bounds(bounder, 16);
            assertThat(scenario.context.device().name()).isEqualTo("cpu");
            assertThat(scenario.warnings).singleElement().asString().contains(throwing ? "fell off the bus" : "NaN");
        }
    }

    @Test
    void aStoppedSolveDoesNotWaitForTheCompiler() {
        fake.compiled = new CompletableFuture<>();
        try (Scenario scenario = scenario(NAMED)) {
            scenario.stopped = true;
            Bounder bounder = bounder(scenario);
            assertThat(Scenario.bounds(bounder, 2)).containsOnly(Double.NEGATIVE_INFINITY);
        } finally {
            fake.compiled.complete("");
        }
    }

    @Test
    void aGpuGetsBatchesThatFillItUnlessTheirSizeIsSet() {
        try (Scenario free = scenario("method=kelley device=tornado");
                Scenario set = scenario(NAMED)) {
            assertThat(bounder(free).widestBatch()).isEqualTo(32_768);
            assertThat(bounder(set).widestBatch()).isEqualTo(16);
        }
    }
}
