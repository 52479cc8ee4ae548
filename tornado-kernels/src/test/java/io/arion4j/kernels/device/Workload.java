package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.UnitPoints;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A model, a method and seeded boxes, on which to compare pipelines. */
record Workload(String name, Tape tape, CutMethod method) {
    static final int BOXES = 48;

    /** Between them they use every operator, every kind of row, every stage, and both ways to sample and to run PDLP. */
    static List<Workload> all() {
        return List.of(
                new Workload(
                        "every operator, Sobol points",
                        everyOperator(),
                        new CutMethod.Group(new UnitPoints.Sobol(40), true)),
                new Workload(
                        "a chain that fits the chip, Sobol points",
                        chain(),
                        new CutMethod.Group(new UnitPoints.Sobol(70), true)),
                new Workload("constraints, Kelley", constrained(), new CutMethod.Kelley(4)));
    }

    /** A row for each operator, over variables of its own. With a slack, both of its limits bind on most boxes. */
    private static Tape everyOperator() {
        double[] exponents = {2, 3, 4, 11, -1, -2, 0.5, 1.7, -0.3};
        int unary = exponents.length + Curve.values().length - 1;
        TapeBuilder tape = new TapeBuilder(2 * unary + 9);
        List<Integer> slots = new ArrayList<>();
        for (Curve curve : Curve.values()) {
            for (double parameter : curve == Curve.POWER ? exponents : new double[1]) {
                // Most boxes lie within (0, 1), and are moved by 1 for a curve that is not defined there.
                boolean defined = Double.isFinite(curve.value(0.5, parameter));
                int operand = defined ? slots.size() : tape.linear(1, new int[] {slots.size()}, new double[] {1});
                slots.add(tape.curve(curve, operand, parameter));
            }
        }
        slots.add(tape.product(unary, unary + 1));
        slots.add(tape.min(unary + 2, unary + 3));
        slots.add(tape.max(unary + 4, unary + 5));
        int slack = unary + 6;
        for (int slot : slots) {
            tape.constrain(tape.linear(0, new int[] {slot, slack++}, new double[] {1, -100}), -75, -45);
        }
        int[] terms = slots.stream().mapToInt(slot -> slot).toArray();
        return tape.build(
                tape.linear(1, terms, new Random(1).doubles(terms.length, -1, 1).toArray()));
    }

    /** A recurrence through every curve in turn, with few values in use at once and more slots than a tile holds. */
    private static Tape chain() {
        TapeBuilder tape = new TapeBuilder(2);
        int state = tape.product(0, 1);
        for (Curve curve : Curve.values()) {
            int bounded = tape.linear(
                    Double.isFinite(curve.value(0.5, 2)) ? 0.5 : 1.5,
                    new int[] {tape.curve(Curve.SIN, state)},
                    new double[] {0.3});
            state = tape.linear(0, new int[] {tape.curve(curve, bounded, 2), 0}, new double[] {1, 0.5});
        }
        tape.constrain(tape.max(0, 1), 0.4, 0.9);
        tape.constrain(tape.curve(Curve.POWER, 1, 2), 0, 0.3);
        return tape.build(state);
    }

    /** Minimizes x·sin y + eᶻ, with x² + y² ≤ 4, x·z = 0.2 and x + y − z = 0.5. */
    private static Tape constrained() {
        TapeBuilder tape = new TapeBuilder(3);
        int[] squares = {tape.curve(Curve.POWER, 0, 2), tape.curve(Curve.POWER, 1, 2)};
        tape.constrain(tape.linear(0, squares, new double[] {1, 1}), Double.NEGATIVE_INFINITY, 4);
        tape.constrain(tape.product(0, 2), 0.2, 0.2);
        tape.constrain(tape.linear(0, new int[] {0, 1, 2}, new double[] {1, 1, -1}), 0.5, 0.5);
        int[] terms = {tape.product(0, tape.curve(Curve.SIN, 1)), tape.curve(Curve.EXP, 2)};
        return tape.build(tape.linear(0, terms, new double[] {1, 1}));
    }

    CutPlan plan() {
        return new CutPlan(tape, method);
    }

    DevicePipeline on(Accelerator accelerator) {
        return new DevicePipeline(accelerator, plan(), BOXES);
    }

    /** Takes the first boxes through every round, and returns the records of those that reach an LP. */
    double[] run(Pipeline pipeline, int count) {
        LpBatch batch = pipeline.batch();
        batch.reserve(count);
        Random random = new Random(7);
        for (int lp = 0; lp < count; lp++) {
            open(batch, lp, random);
        }
        int[] lps = IntStream.range(0, count).toArray();
        pipeline.cut(lps, 0);
        lps = Arrays.stream(lps).filter(lp -> batch.status(lp) != Lp.INFEASIBLE).toArray();
        int[] active = lps;
        for (int round = 1; active.length > 0; round++) {
            pipeline.pdlp(active, new PdlpSettings(1e-4, 1e-4, Double.POSITIVE_INFINITY, 400));
            if (round == pipeline.plan().rounds()) {
                break;
            }
            active = Arrays.stream(active)
                    .filter(lp -> batch.status(lp) != Lp.INFEASIBLE)
                    .toArray();
            pipeline.cut(active, round);
        }
        pipeline.fetchRows(lps);
        return Arrays.stream(lps)
                .mapToObj(lp -> Arrays.stream(batch.records(), batch.at(lp), batch.at(lp + 1)))
                .flatMapToDouble(record -> record)
                .toArray();
    }

    /** Boxes that are wide and across zero, positive, tiny, of zero width, huge, or unbounded. */
    private void open(LpBatch batch, int lp, Random random) {
        double[] lower = new double[tape.variableCount()];
        double[] upper = new double[lower.length];
        for (int j = 0; j < lower.length; j++) {
            double center = random.nextDouble(0.5, lp % 16 == 2 ? 1.2 : 0.7);
            double radius =
                    switch (lp % 8) {
                        case 0, 1 -> random.nextDouble(3);
                        case 2, 3, 4 -> random.nextDouble(0.08, 0.28);
                        case 5 -> j % 2 * 1e-9;
                        case 6 -> 1e7;
                        default -> j % 3 == 0 ? Double.POSITIVE_INFINITY : 1;
                    };
            lower[j] = center - radius;
            upper[j] = center + radius;
        }
        batch.open(lp, lower, upper);
    }

    @Override
    public String toString() {
        return name;
    }
}
