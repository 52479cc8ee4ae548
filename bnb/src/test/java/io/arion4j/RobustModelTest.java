package io.arion4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RobustModelTest {
    private final RobustModel model = new RobustModel();
    private final Variable slope = model.variable("slope", 0, 5);
    private final Variable t = model.parameter("t", 0.5, 3);

    @Test
    void theSolutionHoldsForEveryParameter() {
        // The steepest line through the origin below exp t touches it at t = 1.
        Result result = model.maximize(slope)
                .subjectTo(slope.times(t).atMost(Expressions.exp(t)))
                .solve(Settings.defaults());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value(slope)).isLessThanOrEqualTo(Math.E).isCloseTo(Math.E, within(3e-3));
        assertThat(result.bound()).isGreaterThanOrEqualTo(Math.E - 1e-9);
    }

    @Test
    void noDesignMayServeAllParameters() {
        assertThat(model.subjectTo(slope.minus(t).between(-1, 1))
                        .solve(Settings.defaults())
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aLimitLeavesAValidBound() {
        Result result = model.minimize(slope)
                .subjectTo(slope.atLeast(t))
                .solve(Settings.defaults().withOption("iteration_limit", 1));

        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.bound()).isLessThanOrEqualTo(3);
    }

    @Test
    void aParameterIsRefusedWhereItHasNoMeaning() {
        assertThatIllegalArgumentException().isThrownBy(() -> model.minimize(t));
        assertThatIllegalArgumentException().isThrownBy(() -> model.subjectTo(slope.equalTo(t)));
    }

    @Test
    void theExampleFindsTheLeastDamping() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "../examples/java/RobustDesign.java")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        // The peak amplitude is 1 / (2ζ√(1 − ζ²)), which is 2.5 at ζ = 0.20431.
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("OPTIMAL", "damping = 0.2043");
    }
}
