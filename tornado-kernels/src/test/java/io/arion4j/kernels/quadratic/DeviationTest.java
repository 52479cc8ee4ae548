package io.arion4j.kernels.quadratic;

import static io.arion4j.kernels.quadratic.RandomProblem.VARIABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.arion4j.kernels.lane.Assembler;
import io.arion4j.kernels.lane.SimdLanes;
import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviationTest {
    /** The objective's form over a box. Arithmetic on constants is done at once, so it holds plain numbers. */
    private static Form formOver(Tape tape, double[] centre, double radius) {
        Value[] lower =
                Arrays.stream(centre).mapToObj(x -> Value.of(x - radius)).toArray(Value[]::new);
        Value[] upper =
                Arrays.stream(centre).mapToObj(x -> Value.of(x + radius)).toArray(Value[]::new);
        return new Enclosure(
                        tape,
                        SlotRanges.unbounded(tape),
                        VariableRule.all(lower, upper),
                        (slot, k) -> Value.of(k < 0 ? tape.offset(slot) : tape.coefficient(slot, k)),
                        Precision.forTape(tape))
                .form(tape.row(Tape.OBJECTIVE).slot());
    }

    private static double numberIn(Value constant) {
        SimdLanes lanes = new SimdLanes(new Assembler(_ -> false).assemble(List.of(constant)), 1);
        lanes.run(1, () -> false);
        return lanes.output(0)[0];
    }

    /** On [−1, 1], x² is within ½ of ½. Here it arrives with the gains 3, −2, 1 and −1, which add up to 1. */
    @Test
    void whatArrivesByManyWaysCancels() {
        TapeBuilder builder = new TapeBuilder(1);
        int square = builder.curve(Curve.POWER, 0, 2);
        int[] ways = new int[4];
        Arrays.setAll(ways, k -> builder.curve(Curve.ABS, builder.linear(k + 5, new int[] {square}, new double[] {1})));
        Tape tape = builder.build(builder.linear(0, ways, new double[] {3, -2, 1, -1}));

        assertThat(numberIn(formOver(tape, new double[1], 1).error)).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void theErrorOfADeepNetworkCoversEveryPoint() {
        double closest = 0;
        for (int seed = 0; seed < 300; seed++) {
            Samples samples = new Samples(seed);
            RandomProblem problem = new RandomProblem(samples, tape -> RandomProblem.network(samples, tape), false);
            double radius = Math.abs(samples.scaled(-2, 0));
            Form form = formOver(problem.tape, problem.planted, radius);
            double error = numberIn(form.error);
            for (int corner = 0; corner < 27; corner++) {
                double[] point = new double[VARIABLES];
                Value[] scaled = new Value[VARIABLES];
                for (int j = 0, digits = corner; j < VARIABLES; j++, digits /= 3) {
                    scaled[j] = Value.of(digits % 3 - 1);
                    point[j] = problem.planted[j] + (digits % 3 - 1) * radius;
                }
                double share = Math.abs(problem.objectiveAt(point) - numberIn(form.at(scaled))) / error;
                assertThat(share).as("network %d", seed).isLessThanOrEqualTo(1);
                closest = Math.max(closest, share);
            }
        }
        assertThat(closest).isGreaterThan(0.9);
    }
}
