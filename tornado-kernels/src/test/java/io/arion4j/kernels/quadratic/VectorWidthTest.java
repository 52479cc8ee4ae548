package io.arion4j.kernels.quadratic;

import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.kernels.lane.Lane;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.lane.SimdLanes;
import io.arion4j.kernels.operator.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lanes give the bits of the device's scalar code, at whatever width the JIT vectorizes them. */
class VectorWidthTest {
    private static final int LANES = 77;

    @ParameterizedTest
    @ValueSource(strings = {"-XX:-UseSuperWord", "-XX:MaxVectorSize=16", "-XX:MaxVectorSize=32", "-XX:+UseSuperWord"})
    void lanesMatchTheScalarKernel(String width) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        width,
                        "-Xbatch",
                        "-XX:CompileOnly=io.arion4j.kernels.lane.*::*",
                        "-cp",
                        System.getProperty("java.class.path"),
                        VectorWidthTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).containsPattern("(?m)^[1-9]\\d+ equal, 0 different$");
    }

    /** Runs long enough for the optimizing compiler, which -Xbatch waits for, to take every loop. */
    static void main() {
        int equal = 0;
        int different = 0;
        for (int seed = 0; seed < 60; seed++) {
            Samples samples = new Samples(7919L * seed);
            RandomProblem problem = new RandomProblem(samples, tape -> RandomProblem.operations(samples, tape), true);
            Program program = new BoxProgram(problem.tape, problem.ranges).program();
            SimdLanes lanes = new SimdLanes(program, LANES);
            double[] registers = new double[program.registerCount() * LANES];
            for (int input = 0; input <= 3 * RandomProblem.VARIABLES; input++) {
                for (int lane = 0; lane < LANES; lane++) {
                    lanes.input(input)[lane] =
                            samples.between(0, 1) + Math.floorDiv(input, RandomProblem.VARIABLES) - 1;
                    registers[(Program.NEAR_REGISTERS + input) * LANES + lane] = lanes.input(input)[lane];
                }
            }
            for (int run = 0; run < 20; run++) {
                lanes.run(LANES, () -> false);
            }
            for (int lane = 0; lane < LANES; lane++) {
                Lane.run(program.code(), program.constants(), 0, program.length(), registers, lane, LANES);
                for (int output = 0; output < 5 + 4 * RandomProblem.VARIABLES; output++) {
                    boolean same =
                            Double.compare(lanes.output(output)[lane], registers[program.output(output) * LANES + lane])
                                    == 0;
                    equal += same ? 1 : 0;
                    different += same ? 0 : 1;
                }
            }
        }
        System.out.println(equal + " equal, " + different + " different");
    }
}
