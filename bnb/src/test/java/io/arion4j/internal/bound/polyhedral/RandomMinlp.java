package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.solve.TestModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A small model with integers, and all its feasible points on a grid. Its rows are knapsacks, variable bounds, flows, products, cones, cliques,
 * and the big-M and hull forms of switched terms.
 */
final class RandomMinlp {
    private static final int GRID = 4;

    final Problem problem;

    /** Every feasible point whose continuous variables lie on the grid, and its objective. */
    final List<double[]> points = new ArrayList<>();

    final List<Double> objectives = new ArrayList<>();

    /** Whether there are only integers, so that the points are all there are. */
    final boolean isPure;

    private final Random random;
    private final TestModel model = new TestModel();
    private final List<Expr> integers = new ArrayList<>();
    private final List<Expr> reals = new ArrayList<>();
    private final List<Expr> variables = new ArrayList<>();
    private final List<Double> planted = new ArrayList<>();

    RandomMinlp(int seed) {
        random = new Random(seed * 104_729L + 7);
        isPure = seed % 2 == 0;
        int binaries = isPure ? 7 : 5;
        for (int j = 0; j < binaries + (isPure ? 2 : 1); j++) {
            int lower = j < binaries ? 0 : -random.nextInt(2);
            int upper = j < binaries ? 1 : lower + 2;
            integers.add(declare(model.integer(lower, upper), random.nextInt(lower, upper + 1)));
        }
        for (int j = 0; !isPure && j < 3; j++) {
            addSwitchedVariable(j);
        }
        for (int rows = 2 + random.nextInt(4); rows > 0; rows--) {
            addRow(random.nextInt(4) == 0 ? linear(3).plus(product()) : linear(3 + random.nextInt(5)));
        }
        Expr objective = linear(12).plus(product());
        if (seed % 4 == 0) {
            objective = objective.plus(addRivals());
        }
        if (seed % 4 == 1) {
            objective = objective.plus(addCones());
        }
        for (Expr x : reals) {
            objective = objective.plus(switchedCost(x));
        }
        problem = model.minimize(objective);
        enumerate(new Evaluator(problem.expressions(), variables), new double[variables.size()], 0);
    }

    private Expr declare(Expr variable, double value) {
        variables.add(variable);
        planted.add(value);
        return variable;
    }

    private void addSwitchedVariable(int j) {
        boolean inverted = random.nextInt(3) == 0;
        Expr on = inverted ? integers.get(j).times(-1).plus(1) : integers.get(j);
        double upper = 1 + random.nextInt(8);
        boolean isOn = (planted.get(j) == 1) != inverted;
        Expr x = declare(model.real(0, upper), isOn ? upper * random.nextInt(GRID) / GRID : 0);
        reals.add(x);
        model.require(-INF, x.minus(on.times(upper * (random.nextBoolean() ? 1 : 16))), 0);
        if (random.nextBoolean()) {
            Expr degree = on.plus(1e-6);
            Expr scaled = x.over(degree);
            double limit = at(x) * at(x) + 1 + random.nextInt(9);
            model.require(-INF, scaled.pow(2).minus(on.times(limit)).times(degree), 0);
        }
    }

    /** Makes three binaries or their complements exclude each other in pairs, and returns a reward for each. */
    private Expr addRivals() {
        List<Expr> literals = new ArrayList<>();
        for (int j = 0; j < 3; j++) {
            literals.add(planted.get(j) == 1 ? integers.get(j).times(-1).plus(1) : integers.get(j));
        }
        for (int j = 0; j < 3; j++) {
            model.require(-INF, literals.get(j).plus(literals.get((j + 1) % 3)), 1);
        }
        return model.sum(3, literals::get).times(-50);
    }

    /** Adds a plain or a rotated cone as a row, and returns a norm for the objective. */
    private Expr addCones() {
        Expr squares = reals.get(0)
                .plus(-1)
                .pow(2)
                .plus(pick(integers).plus(0.5).pow(2).times(3))
                .plus(random.nextInt(2));
        double sign = random.nextBoolean() ? 1 : -1;
        Expr side = reals.get(1).plus(0.5).times(sign);
        Expr right = random.nextBoolean()
                ? side.pow(2)
                : side.times(reals.get(2).plus(0.25).times(sign));
        model.require(-INF, squares.minus(right.times(1.01 * at(squares) / at(right))), 0);
        return call("sqrt", squares).times(9);
    }

    private Expr switchedCost(Expr x) {
        return switch (random.nextInt(4)) {
            case 0 -> x.pow(2).minus(x.times(random.nextInt(8)));
            case 1 -> call("log", x.plus(1)).times(-random.nextInt(1, 9));
            case 2 -> call("exp", x.times(-0.5)).times(random.nextInt(-9, 20));
            default -> call("sin", x).times(random.nextInt(-5, 6));
        };
    }

    private Expr linear(int length) {
        boolean whole = random.nextBoolean();
        return model.sum(length, _ -> pick(variables).times(whole ? random.nextInt(-9, 14) : random.nextDouble(-5, 9)));
    }

    private Expr product() {
        return model.sum(3, _ -> pick(integers).times(pick(variables)).times(random.nextInt(-4, 5)));
    }

    private Expr pick(List<Expr> items) {
        return items.get(random.nextInt(items.size()));
    }

    private double at(Expr expr) {
        double[] point = planted.stream().mapToDouble(x -> x).toArray();
        return new Evaluator(List.of(expr), variables).evaluate(point)[0];
    }

    private void addRow(Expr body) {
        double value = at(body);
        switch (random.nextInt(8)) {
            case 0 -> model.require(value, body, value);
            case 1, 2 -> model.require(value - random.nextInt(4), body, INF);
            default -> model.require(-INF, body, value + 0.5 * random.nextInt(8));
        }
    }

    private void enumerate(Evaluator evaluator, double[] point, int j) {
        if (j == point.length) {
            double[] values = evaluator.evaluate(point);
            for (int i = 1; i < values.length; i++) {
                Problem.Constraint row = problem.constraints().get(i - 1);
                if (values[i] < row.lower() - 1e-13 || values[i] > row.upper() + 1e-13) {
                    return;
                }
            }
            points.add(point.clone());
            objectives.add(values[0]);
            return;
        }
        Problem.Variable variable = problem.variables().get(j);
        double step = variable.integer() ? 1 : variable.upper() / GRID;
        for (point[j] = variable.lower(); point[j] <= variable.upper(); point[j] += step) {
            enumerate(evaluator, point, j + 1);
        }
    }

    double best() {
        return Collections.min(objectives);
    }
}
