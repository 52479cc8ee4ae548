package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.UNGUIDED;
import static io.arion4j.internal.solve.TestModel.assertOptimum;
import static io.arion4j.internal.solve.TestModel.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.internal.checkpoint.Checkpoints;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.FakeDevice;
import io.arion4j.internal.run.FakeDevice.Fault;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole solves with a device, sound or failing. */
class DeviceSolveTest implements SolveMonitor {
    /** max √x·sin x on [0, 10], from tan x = −2x. */
    private static final double PEAK = 2.808131180007003;

    private final FakeDevice device = new FakeDevice();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    /** Gives a background compilation time to end, as a long solve would. */
    @Override
    public void progress(Progress progress) {
        FakeDevice.awaitDeviceThread();
    }

    private SolveResult solve(Problem problem, Options options) {
        try (SolveContext context = new SolveContext(options, this, () -> List.of(device))) {
            return Solver.solve(problem, Checkpoints.none(), context);
        }
    }

    /** −∏ √xᵢ·sin xᵢ on [0, 10]ⁿ, plus a term that couples the factors and is 0 wherever they are equal. */
    private static Problem alpine(int n) {
        TestModel model = new TestModel();
        List<Expr> x = model.reals(n, 0, 10);
        Expr product = x.stream()
                .map(v -> v.pow(0.5).times(call("sin", v)))
                .reduce(Expr::times)
                .orElseThrow();
        return model.minimize(
                product.negate().plus(x.getFirst().minus(x.getLast()).pow(2).times(1e-3)));
    }

    private static Stream<Arguments> faults() {
        return Stream.of("auto", "group", "kelley")
                .flatMap(method -> Arrays.stream(Fault.values()).map(fault -> Arguments.of(method, fault)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aDeviceThatFailsInSilenceCostsAWarningAndNotTheOptimum(String method, Fault fault) {
        device.failAfter(6, fault);
        Problem problem = alpine(3);
        Options options = UNGUIDED.with(Options.DEVICE, "tornado")
                .with(Options.METHOD, method)
                .with(Options.MAX_PARALLEL_NODES, 8);

        SolveResult result = assertOptimum(solve(problem, options), problem, -Math.pow(PEAK, 3));

        assertThat(warnings).singleElement().asString().contains("The device fake failed", "goes on with the CPU");
        assertThat(result.device()).isEqualTo("cpu");
    }

    /** Fits a·sin(b·t + c) + d·exp(−t), under a + d ≥ 2 and a·b ≤ 5, to pairs of values 0.1 off such a curve. */
    private static Problem constrainedFit() {
        TestModel model = new TestModel();
        List<Expr> p = model.reals(4, 0, 4);
        model.require(2, p.get(0).plus(p.get(3)), Double.POSITIVE_INFINITY);
        model.require(Double.NEGATIVE_INFINITY, p.get(0).times(p.get(1)), 5);
        return model.minimize(model.sum(30, i -> {
            double t = 0.4 * (Math.floorDiv(i, 2) + 1);
            double y = 1.5 * Math.sin(2.7 * t + 0.4) + 0.8 * Math.exp(-t) + (i % 2 == 0 ? 0.1 : -0.1);
            return p.get(0)
                    .times(call("sin", p.get(1).times(t).plus(p.get(2))))
                    .plus(p.get(3).times(Math.exp(-t)))
                    .plus(-y)
                    .pow(2);
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "tornado"})
    void aGpuSharesTheBatchesOfAConstrainedModelAndChangesNoResult(String choice) {
        Problem problem = constrainedFit();
        Options options = UNGUIDED.with(Options.DEVICE, choice).with(Options.GPU_LP_BREAK_POINT, 16);

        SolveResult shared = assertOptimum(solve(problem, options), problem, 0.3);

        assertThat(shared.device()).isEqualTo("fake");
        assertThat(warnings).isEmpty();
        assertThat(shared)
                .usingRecursiveComparison()
                .ignoringFields("device", "progress.seconds", "statistics.seconds")
                .isEqualTo(solve(problem, UNGUIDED.with(Options.DEVICE, "cpu")));
        FakeDevice.awaitDeviceThread();
        assertThat(device.loaded).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void aGpuThatFailsAfterTakingOverLosesNoBox(Fault fault) {
        device.failAfter(3, fault);
        Problem problem = constrainedFit();

        assertOptimum(
                solve(problem, UNGUIDED.with(Options.GPU_LP_BREAK_POINT, 2).with(Options.MAX_PARALLEL_NODES, 8)),
                problem,
                0.3);

        assertThat(warnings).singleElement().asString().contains("The device fake failed");
    }

    @Test
    void aNamedDeviceIsTestedAndReportedEvenIfItGetsNoWork() {
        TestModel model = new TestModel();
        Problem problem = model.minimize(model.reals(1, 1, 2).getFirst());
        Options options = Options.DEFAULTS.with(Options.DEVICE, "tornado");

        assertThat(assertOptimum(solve(problem, options), problem, 1).device()).isEqualTo("cpu");
        assertThat(warnings).singleElement().asString().contains("device=tornado had no work");

        device.doublePrecision = false;
        assertThatThrownBy(() -> solve(problem, options))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("lacks double precision");
    }
}
