package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small model built around a point that is feasible. */
final class RandomModel {
    private static final List<String> FUNCTIONS = List.of(
            "exp", "log", "sqrt", "sin", "cos", "tan", "tanh", "abs", "xlogx", "inv", "atan", "relu", "step", "asin");

    final Random random;
    final TestModel model = new TestModel();
    final List<Expr> variables = new ArrayList<>();
    final List<Expr> shared = new ArrayList<>();
    final double[] planted;
    final Problem problem;

    RandomModel(int seed) {
        random = new Random(seed * 7919L + 1);
        planted = new double[2 + random.nextInt(4)];
        for (int j = 0; j < planted.length; j++) {
            boolean integer = random.nextInt(5) == 0;
            double lower = random.nextInt(3) == 0 ? 0 : random.nextInt(7) - 4;
            double upper = lower + 1 + random.nextInt(5);
            double inside = random.nextDouble(lower, upper);
            planted[j] = integer ? Math.rint(inside) : inside;
            lower = random.nextInt(10) == 0 ? -INF : lower;
            upper = random.nextInt(10) == 0 ? INF : upper;
            variables.add(integer ? model.integer(lower, upper) : model.real(lower, upper));
        }
        for (int rows = random.nextInt(4); rows > 0; rows--) {
            Expr body = random.nextInt(3) == 0 ? linear() : defined().plus(linear());
            double value = at(body);
            boolean equality = random.nextInt(3) == 0;
            model.require(equality ? value : -INF, body, equality ? value : value + random.nextDouble());
        }
        Expr objective = defined().plus(defined());
        problem = random.nextBoolean() ? model.minimize(objective) : model.maximize(objective);
    }

    double at(Expr expr) {
        return new Evaluator(List.of(expr), variables).evaluate(planted)[0];
    }

    Expr defined() {
        while (true) {
            Expr expr = expression(3, variables);
            if (Math.abs(at(expr)) < 1e4) {
                shared.add(expr);
                return expr;
            }
        }
    }

    Expr linear() {
        return model.sum(2 + random.nextInt(2), i -> pick(variables).times(coefficient()));
    }

    double coefficient() {
        double scale = random.nextInt(10) == 0 ? Math.pow(10, random.nextInt(-4, 5)) : 1;
        return scale * (random.nextBoolean() ? random.nextInt(1, 3) : random.nextDouble(-2, 2));
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    Expr expression(int depth, List<Expr> leaves) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? pick(leaves).times(coefficient()).plus(coefficient()) : pick(leaves);
        }
        Expr a = expression(depth - 1, leaves);
        Expr b = expression(random.nextInt(depth), leaves);
        return switch (random.nextInt(13)) {
            case 0, 1 -> a.plus(b.times(coefficient()));
            case 2, 3 -> a.times(b);
            case 4 -> a.over(b);
            case 5 -> a.pow(pick(List.of(2.0, 2.0, 3.0, 4.0, -1.0, -2.0, 0.7, 1.5)));
            case 6 -> random.nextBoolean() ? a.min(b) : a.max(b);
            case 7 -> expression(depth - 1, List.of(pick(leaves))).times(expression(depth - 1, List.of(pick(leaves))));
            case 8 -> shared.isEmpty() ? a : pick(shared);
            case 9 -> pick(leaves).times(call("log", pick(leaves).over(linear())));
            case 10 -> quadratic(pick(leaves), pick(leaves));
            default -> call(pick(FUNCTIONS), a);
        };
    }

    Expr quadratic(Expr x, Expr y) {
        return x.times(x).plus(x.times(y).times(coefficient())).plus(y.pow(2));
    }

    /** The objective, as a minimization, or +∞ where the point misses a row by more than the tolerance. */
    double objectiveAt(Evaluator evaluator, double[] point, double tolerance) {
        double[] values = evaluator.evaluate(point);
        for (int i = 1; i < values.length; i++) {
            Problem.Constraint row = problem.constraints().get(i - 1);
            if (!(values[i] >= row.lower() - tolerance && values[i] <= row.upper() + tolerance)) {
                return INF;
            }
        }
        return Double.isFinite(values[0]) ? sense() * values[0] : INF;
    }

    double sense() {
        return problem.maximize() ? -1 : 1;
    }

    double bestSampled(Evaluator evaluator) {
        double best = objectiveAt(evaluator, planted, 0);
        double[] point = new double[planted.length];
        for (int sample = 0; sample < 1000; sample++) {
            for (int j = 0; j < point.length; j++) {
                Problem.Variable variable = problem.variables().get(j);
                double reach = Math.pow(10, random.nextDouble(1, 5));
                double wide = random.nextDouble(
                        Math.max(variable.lower(), -reach) - 0.3, Math.min(variable.upper(), reach) + 0.3);
                double x = Math.clamp(wide, variable.lower(), variable.upper());
                point[j] = random.nextInt(4) == 0 ? planted[j] : variable.integer() ? Math.rint(x) : x;
            }
            best = Math.min(best, objectiveAt(evaluator, point, 0));
        }
        return best;
    }
}
