package io.arion4j.internal.solve;

import static io.arion4j.internal.solve.TestModel.INF;
import static io.arion4j.internal.solve.TestModel.call;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No bound may cut off a feasible point, with any technique on or off. {@code -Dmodels=N} runs more models. */
class RandomModelsTest {
    private static final int FIRST = Integer.getInteger("firstModel", 0);
    private static final int MODELS = Integer.getInteger("models", 60);
    private static final List<String> FUNCTIONS = List.of(
            "exp", "log", "sqrt", "sin", "cos", "tan", "tanh", "abs", "xlogx", "inv", "atan", "relu", "step", "asin");

    /** A small model built around a point that is feasible. */
    private static final class RandomModel {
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
            return random.nextBoolean() ? random.nextInt(1, 3) : random.nextDouble(-2, 2);
        }

        <T> T pick(List<T> items) {
            return items.get(random.nextInt(items.size()));
        }

        Expr expression(int depth, List<Expr> leaves) {
            if (depth == 0) {
                return random.nextInt(3) == 0
                        ? pick(leaves).times(coefficient()).plus(coefficient())
                        : pick(leaves);
            }
            Expr a = expression(depth - 1, leaves);
            Expr b = expression(random.nextInt(depth), leaves);
            return switch (random.nextInt(13)) {
                case 0, 1 -> a.plus(b.times(coefficient()));
                case 2, 3 -> a.times(b);
                case 4 -> a.over(b);
                case 5 -> a.pow(pick(List.of(2.0, 2.0, 3.0, 4.0, -1.0, -2.0, 0.7, 1.5)));
                case 6 -> random.nextBoolean() ? a.min(b) : a.max(b);
                case 7 ->
                    expression(depth - 1, List.of(pick(leaves))).times(expression(depth - 1, List.of(pick(leaves))));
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
                    double x = Math.clamp(
                            random.nextDouble(variable.lower() - 0.3, variable.upper() + 0.3),
                            variable.lower(),
                            variable.upper());
                    point[j] = random.nextInt(4) == 0 ? planted[j] : variable.integer() ? Math.rint(x) : x;
                }
                best = Math.min(best, objectiveAt(evaluator, point, 0));
            }
            return best;
        }
    }

    private static Map<String, Options> configurations() {
        Options base = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 25).with(Options.THREADS, 1);
        Map<String, Options> configurations = new LinkedHashMap<>();
        configurations.put("all on", base);
        Options bare = base;
        for (Technique technique : Technique.values()) {
            configurations.put("no " + technique, base.without(technique));
            bare = bare.without(technique);
        }
        for (var depth :
                List.of(Options.CP_DEPTH, Options.OBBT_DEPTH, Options.DBBT_DEPTH, Options.UPPER_BOUNDING_DEPTH)) {
            configurations.put("no " + depth.name(), base.with(depth, -1));
            bare = bare.with(depth, -1);
        }
        configurations.put("no subgradient tightening", base.with(Options.SUBGRAD_TIGHTEN, false));
        configurations.put("all off", bare.with(Options.SUBGRAD_TIGHTEN, false));
        Options batched = base.with(Options.ITERATION_LIMIT, 5).with(Options.CPU_SOLVER, "simplex");
        configurations.put("kelley", batched.with(Options.METHOD, "kelley"));
        configurations.put("group", batched.with(Options.METHOD, "group").with(Options.NUM_EVAL_POINTS, 16));
        return configurations;
    }

    @Test
    void noBoundCutsOffAFeasiblePoint() {
        int closed = 0;
        for (int seed = FIRST; seed < FIRST + MODELS; seed++) {
            RandomModel model = new RandomModel(seed);
            Evaluator evaluator = new Evaluator(model.problem.expressions(), model.variables);
            double best = model.bestSampled(evaluator);
            Map<String, Double> bounds = new LinkedHashMap<>();
            for (var configuration : configurations().entrySet()) {
                SolveResult result = TestModel.solve(model.problem, configuration.getValue());
                bounds.put(
                        configuration.getKey(),
                        model.sense() * result.progress().bound());
                if (result.solution() != null) {
                    double[] point =
                            result.solution().stream().mapToDouble(x -> x).toArray();
                    assertThat(model.objectiveAt(evaluator, point, 1e-6))
                            .as("the solution of model %d, %s", seed, configuration.getKey())
                            .isEqualTo(model.sense() * result.progress().objective());
                    best = Math.min(best, model.objectiveAt(evaluator, point, 0));
                }
                closed += configuration.getKey().equals("all on") && result.status() == Termination.OPTIMAL ? 1 : 0;
            }
            for (var bound : bounds.entrySet()) {
                assertThat(bound.getValue())
                        .as("the bound of model %d, %s", seed, bound.getKey())
                        .isLessThanOrEqualTo(best + 1e-7 * (1 + Math.abs(best)));
            }
        }
        assertThat(closed)
                .as("models closed, whose bounds are tight enough to tell")
                .isGreaterThan(MODELS / 2);
    }
}
