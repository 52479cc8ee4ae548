package io.arion4j.internal.lp.handoff;

import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpShape;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded LPs of one pattern. Each is built around a point, which is feasible unless the LP is made infeasible. */
final class RandomLps {
    static final int COUNT = 120;

    enum Kind {
        PLAIN,
        /** Small integers, every constraint tight at the point, and the point at a corner or fixed. */
        DEGENERATE,
        /** Boxes from 10⁻⁴ to 10⁴ wide. */
        BADLY_SCALED,
        /** The last row contradicts the sum of the two before it. */
        INFEASIBLE
    }

    final LpBatch batch;
    final int[] all = IntStream.range(0, COUNT).toArray();

    /** The objective at each LP's point. */
    final double[] attained = new double[COUNT];

    private final int[] shape;
    private final Random random;

    RandomLps(int variables) {
        random = new Random(variables);
        LpShape.Builder pattern = new LpShape.Builder(variables);
        int[] every = IntStream.range(0, variables).toArray();
        for (int i = 0; i < variables; i++) {
            pattern.addRow(LpShape.OBJECTIVE, every);
            pattern.addRow(
                    i % 4 == 1 ? LpShape.EQUALITY : LpShape.INEQUALITY,
                    Arrays.stream(every).filter(j -> random.nextInt(3) > 0).toArray());
        }
        for (int i = 0; i < 3; i++) {
            pattern.addRow(LpShape.INEQUALITY, every);
        }
        batch = new LpBatch(pattern.build());
        shape = batch.shape().code();
        batch.reserve(COUNT);
        Arrays.stream(all).forEach(this::fill);
    }

    static Kind kind(int lp) {
        return Kind.values()[lp % Kind.values().length];
    }

    private void fill(int lp) {
        int n = batch.shape().variables();
        boolean degenerate = kind(lp) == Kind.DEGENERATE;
        double[] unit = new double[n];
        double[] point = new double[n];
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            unit[j] = kind(lp) == Kind.BADLY_SCALED ? Math.scalb(1.0, random.nextInt(-13, 14)) : 1;
            point[j] = unit[j] * random.nextInt(-8, 9) / 4;
            lower[j] = point[j] - unit[j] * (degenerate ? random.nextInt(2) : random.nextDouble());
            upper[j] = point[j] + unit[j] * (degenerate ? random.nextInt(2) : random.nextDouble());
        }
        batch.open(lp, lower, upper);
        attained[lp] = Double.NEGATIVE_INFINITY;
        double[] records = batch.records();
        int value = batch.at(lp, Lp.VALUE);
        int rows = batch.shape().rows();
        for (int i = 0; i < rows; i++) {
            boolean contradicts = kind(lp) == Kind.INFEASIBLE && i == rows - 1;
            // Every number is a short binary fraction, so the point's activities are exact.
            double activity = 0;
            for (int e = LpShape.rowStart(shape, i); e < LpShape.variablesEnd(shape, i); e++) {
                int j = LpShape.column(shape, e);
                double coefficient = degenerate ? random.nextInt(-1, 2) : random.nextInt(-1024, 1025) / 512.0 / unit[j];
                records[value + e] = contradicts ? -records[value + e - n] - records[value + e - 2 * n] : coefficient;
                activity += records[value + e] * point[j];
            }
            double slack = degenerate || LpShape.kind(shape, i) == LpShape.EQUALITY ? 0 : random.nextInt(64) / 128.0;
            double offset = contradicts ? 0.05 - batch.offset(lp, i - 1) - batch.offset(lp, i - 2) : -activity - slack;
            if (LpShape.kind(shape, i) == LpShape.OBJECTIVE) {
                offset += 3;
                attained[lp] = Math.max(attained[lp], activity + offset);
            }
            Lp.finishRow(shape, records, batch.at(lp), 1, i, offset);
        }
    }

    /** The objective at the point that the solver returned. It owes nothing to multipliers. */
    double objectiveAtSolution(int lp) {
        double[] point = batch.point(lp);
        double objective = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < batch.shape().rows(); i++) {
            if (LpShape.kind(shape, i) == LpShape.OBJECTIVE) {
                double height = batch.offset(lp, i);
                for (int e = LpShape.rowStart(shape, i); e < LpShape.variablesEnd(shape, i); e++) {
                    height += batch.records()[batch.at(lp, Lp.VALUE) + e] * point[LpShape.column(shape, e)];
                }
                objective = Math.max(objective, height);
            }
        }
        return objective;
    }
}
