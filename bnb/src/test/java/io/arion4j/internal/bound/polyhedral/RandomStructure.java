package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.solve.TestModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** A small model that is rich in one kind of structure, and feasible points of it: corners of its box, and points inside. */
final class RandomStructure {
    private static final int SIZE = 6;
    private static final int SAMPLES = 400;

    final Problem problem;
    final List<double[]> points = new ArrayList<>();

    private final Random random;
    private final TestModel model = new TestModel();
    private final List<Expr> x = new ArrayList<>();
    private final double[] lower = new double[SIZE];
    private final double[] upper = new double[SIZE];
    private final boolean[] integer = new boolean[SIZE];
    private final double[] planted;

    RandomStructure(int seed) {
        random = new Random(seed * 7919L + 3);
        int kind = seed % 6;
        for (int j = 0; j < SIZE; j++) {
            integer[j] = kind == 0 ? random.nextBoolean() : kind == 5 && j < 2;
            lower[j] = kind == 5 ? 0 : kind == 2 ? 0.25 * random.nextInt(4) : random.nextInt(-2, 3);
            upper[j] = lower[j] + (integer[j] ? 1 + (kind == 0 ? random.nextInt(2) : 0) : random.nextDouble(0.5, 4));
            x.add(integer[j] ? model.integer(lower[j], upper[j]) : model.real(lower[j], upper[j]));
        }
        planted = kind == 5 ? new double[SIZE] : sample();
        problem = model.minimize(linear(SIZE)
                .plus(
                        switch (kind) {
                            case 0, 1 -> quadratic(kind == 1);
                            case 2 -> model.sum(3, _ -> curved().times(random.nextDouble(-9, 9)));
                            case 3 -> model.sum(2, this::polar);
                            case 4 -> factored();
                            default -> queues();
                        }));
        Evaluator evaluator = new Evaluator(problem.expressions(), x);
        for (int k = 0; k < SAMPLES; k++) {
            double[] point = k == 0 ? planted : sample();
            double[] values = evaluator.evaluate(point);
            boolean feasible = Double.isFinite(values[0]);
            for (int i = 1; i < values.length; i++) {
                Problem.Constraint row = problem.constraints().get(i - 1);
                feasible &= values[i] >= row.lower() && values[i] <= row.upper();
            }
            if (feasible) {
                points.add(point);
            }
        }
    }

    private double[] sample() {
        double[] point = new double[SIZE];
        boolean corner = random.nextBoolean();
        for (int j = 0; j < SIZE; j++) {
            double inside = random.nextDouble(lower[j], upper[j]);
            point[j] = corner && random.nextInt(5) > 0
                    ? (random.nextBoolean() ? lower[j] : upper[j])
                    : integer[j] ? Math.rint(inside) : inside;
        }
        return point;
    }

    private Expr any() {
        return x.get(random.nextInt(SIZE));
    }

    private Expr linear(int length) {
        return model.sum(length, _ -> any().times(random.nextDouble(-3, 3)));
    }

    /** A row of either sense that the planted point satisfies. */
    private void addRow(Expr body) {
        double value = new Evaluator(List.of(body), x).evaluate(planted)[0];
        if (random.nextBoolean()) {
            model.require(-INF, body, value + random.nextDouble());
        } else {
            model.require(value - random.nextDouble(), body, INF);
        }
    }

    private Expr quadratic(boolean withSquares) {
        addRow(linear(4));
        addRow(linear(3));
        Expr sum = withSquares ? model.sum(SIZE, j -> x.get(j).pow(2).times(random.nextDouble(-1, 6))) : linear(1);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < i; j++) {
                double weight = random.nextInt(5) == 0 ? 0 : random.nextDouble(-9, 9);
                // The linear terms centre each product, so that the LP's point is fractional.
                sum = sum.plus(x.get(i).times(x.get(j)).times(weight))
                        .minus(x.get(j).times(weight * 0.5 * (lower[i] + upper[i])))
                        .minus(x.get(i).times(weight * 0.5 * (lower[j] + upper[j])));
            }
        }
        return sum;
    }

    /** Exponents on both sides of those that make a form convex or concave. */
    private Expr curved() {
        double[] exponents = {-2, -1, -0.5, -0.25, 0.25, 0.3, 0.5, 0.7, 1, 1.5, 2, 3};
        DoubleSupplier exponent = () -> exponents[random.nextInt(exponents.length)];
        double shared = exponent.getAsDouble();
        Supplier<Expr> base = () -> any().plus(random.nextBoolean() ? 0.125 : 1);
        return switch (random.nextInt(4)) {
            case 0 -> base.get().pow(shared).times(base.get().pow(exponent.getAsDouble()));
            case 1 ->
                call(
                        "log",
                        model.sum(3, _ -> call("exp", linear(2)).times(random.nextDouble(0.1, 2)))
                                .plus(random.nextInt(2)));
            case 2 ->
                model.sum(3, _ -> base.get().pow(shared))
                        .pow((random.nextBoolean() ? 1 : exponent.getAsDouble()) / shared);
            default ->
                base.get()
                        .pow(shared * 0.3)
                        .times(base.get().pow(shared * 0.7))
                        .plus(base.get().pow(shared))
                        .plus(random.nextInt(2))
                        .pow(1 / shared);
        };
    }

    private Expr polar(int k) {
        Expr radius = random.nextBoolean() ? x.get(k) : x.get(k).times(x.get(2));
        Expr angle = x.get(3 + k).minus(x.get(5));
        return model.sum(
                4,
                i -> radius.times(call(i % 2 == 0 ? "sin" : "cos", angle.times(i < 2 ? 1 : -1)))
                        .times(random.nextDouble(-9, 9)));
    }

    private Expr factored() {
        Expr flow = x.get(0).plus(x.get(1));
        addRow(flow.times(-1).plus(random.nextDouble(9)).times(x.get(2)).minus(flow.times(random.nextDouble(4))));
        addRow(x.get(3)
                .times(x.get(4))
                .plus(x.get(3).times(random.nextDouble(-3, 3)))
                .plus(x.get(4)));
        Expr sum = x.get(2).minus(x.get(5).times(3));
        return sum.plus(random.nextDouble(-4, 4))
                .times(sum.times(random.nextBoolean() ? 2 : -0.5).plus(random.nextDouble(-4, 4)));
    }

    /** Two service levels, each of which needs its binary and a share of a queue. */
    private Expr queues() {
        for (int level = 0; level < 2; level++) {
            model.require(-INF, x.get(2 + level).minus(x.get(level)), 0);
            model.require(-INF, x.get(2 + level).minus(x.get(4).over(x.get(4).plus(1))), 0);
        }
        return x.get(0)
                .plus(x.get(1))
                .times(9)
                .plus(x.get(4).times(6))
                .minus(x.get(2).plus(x.get(3)).times(30));
    }
}
