package io.arion4j.lang.model;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.ir.Problem.Constraint;
import io.arion4j.internal.ir.Problem.Variable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that a model stated twice, as ARION requires, is one model. Variables are paired by position. Functions are
 * compared by their values at seeded points, so they may be rewritten, and constraints may be reordered or scaled.
 */
final class Restatement {
    private static final int POINTS = 48;
    private static final int NAMED_VARIABLES = 8;
    private static final double RELATIVE_TOLERANCE = 1e-8;
    private static final double ABSOLUTE_TOLERANCE = 1e-10;

    /** The values of g in g ≤ 0 or g = 0, and the constraint that it comes from. */
    @SuppressWarnings("ArrayRecordComponent") // Sides are never compared by equals.
    private record Side(double[] values, boolean equality, JumpConstraint origin) {}

    private final List<Variable> variables;
    private final double[][] points = new double[POINTS][];

    private Restatement(List<Variable> variables) {
        this.variables = variables;
        SplittableRandom random = new SplittableRandom(1);
        for (int p = 0; p < POINTS; p++) {
            // Points near the origin show small terms, which the far ones would drown.
            double reach = p % 3 == 0 ? 1 : p % 3 == 1 ? 30 : 1e6;
            points[p] = variables.stream()
                    .mapToDouble(variable -> sample(variable, reach, random))
                    .toArray();
        }
    }

    private static double sample(Variable variable, double reach, SplittableRandom random) {
        double centre = Math.min(Math.max(0, variable.lower()), variable.upper());
        double from = Math.max(variable.lower(), centre - reach);
        return from + random.nextDouble() * (Math.min(variable.upper(), centre + reach) - from);
    }

    /** The problem to solve: JuMP's, which is {@code stated}, or the Problem's if JuMP's model has no functions. */
    static Problem reconcile(JumpModel symbolic, JumpModel jump, Problem stated) {
        Problem original = symbolic.toProblem();
        if (!jump.vectorObjective().isEmpty()) {
            throw mismatch("the Problem has one objective, and the JuMP model has a vector of them");
        }
        boolean bare = jump.objective() == null
                && jump.constraints().isEmpty()
                && jump.memberships().isEmpty();
        if (bare && stated.variables().isEmpty()) {
            return original;
        }
        compareVariables(original.variables(), stated.variables());
        if (bare) {
            List<Variable> merged = new ArrayList<>();
            for (Variable own : stated.variables()) {
                merged.add(new Variable(
                        original.variables().get(merged.size()).symbol(),
                        own.lower(),
                        own.upper(),
                        own.integer(),
                        own.start()));
            }
            return new Problem(merged, original.objective(), original.maximize(), original.constraints());
        }
        Restatement check = new Restatement(stated.variables());
        double[][] first = check.evaluate(original);
        double[][] second = check.evaluate(stated);
        check.compareObjectives(first[0], original.maximize(), second[0], stated.maximize());
        compareConstraints(sides(symbolic, first), sides(jump, second));
        return stated;
    }

    private static void compareVariables(List<Variable> symbolic, List<Variable> jump) {
        if (symbolic.size() != jump.size()) {
            throw mismatch("the Problem has " + symbolic.size() + " variables, and the JuMP model has " + jump.size());
        }
        for (int i = 0; i < jump.size(); i++) {
            Variable a = symbolic.get(i);
            Variable b = jump.get(i);
            if (!agree(a.lower(), b.lower()) || !agree(a.upper(), b.upper())) {
                throw mismatch("variable " + (i + 1) + " is " + withBounds(a) + " in the Problem, and " + withBounds(b)
                        + " in the JuMP model");
            }
        }
    }

    private static String withBounds(Variable variable) {
        return variable.name() + " ∈ [" + Show.list(List.of(variable.lower(), variable.upper())) + "]";
    }

    /** The value of each expression at each point. */
    private double[][] evaluate(Problem problem) {
        Evaluator evaluator = new Evaluator(problem.expressions(), problem.symbols());
        double[][] values = new double[problem.constraints().size() + 1][POINTS];
        for (int p = 0; p < POINTS; p++) {
            double[] atPoint = evaluator.evaluate(points[p]);
            for (int row = 0; row < values.length; row++) {
                values[row][p] = atPoint[row];
            }
        }
        return values;
    }

    /** Maximizing f and minimizing −f are the same. */
    private void compareObjectives(double[] symbolic, boolean symbolicMaximizes, double[] jump, boolean jumpMaximizes) {
        int p = firstDifference(symbolic, jump, symbolicMaximizes == jumpMaximizes ? 1 : -1);
        if (p >= 0) {
            String where = IntStream.range(0, Math.min(variables.size(), NAMED_VARIABLES))
                    .mapToObj(i -> variables.get(i).name() + " = " + Show.compact(points[p][i]))
                    .collect(Collectors.joining(", ", "", variables.size() > NAMED_VARIABLES ? ", …" : ""));
            throw mismatch("at " + where + " the Problem " + goal(symbolicMaximizes, symbolic[p])
                    + ", and the JuMP model " + goal(jumpMaximizes, jump[p]));
        }
    }

    private static String goal(boolean maximize, double value) {
        return (maximize ? "maximizes" : "minimizes") + " an objective of " + Show.repr(value);
    }

    private static List<Side> sides(JumpModel model, double[][] values) {
        List<Side> sides = new ArrayList<>();
        int row = 1;
        for (JumpConstraint constraint : model.constraints()) {
            Constraint stated = constraint.stated();
            double[] body = values[row++];
            boolean equality = stated.lower() == stated.upper();
            if (Double.isFinite(stated.upper())) {
                sides.add(new Side(
                        Arrays.stream(body).map(g -> g - stated.upper()).toArray(), equality, constraint));
            }
            if (Double.isFinite(stated.lower()) && !equality) {
                sides.add(new Side(
                        Arrays.stream(body).map(g -> stated.lower() - g).toArray(), false, constraint));
            }
        }
        return sides;
    }

    private static void compareConstraints(List<Side> symbolic, List<Side> jump) {
        Optional<String> onlyInProblem = unmatched(symbolic, jump)
                .map(label -> "the Problem's constraint " + label + " is not in the JuMP model");
        Optional<String> onlyInJump =
                unmatched(jump, symbolic).map(label -> "the JuMP constraint " + label + " is not in the Problem");
        if (onlyInProblem.isPresent() || onlyInJump.isPresent()) {
            throw mismatch(
                    Stream.concat(onlyInProblem.stream(), onlyInJump.stream()).collect(Collectors.joining(", and ")));
        }
    }

    /** The first constraint without an equivalent. Each search starts at the last match, as the order is mostly kept. */
    private static Optional<String> unmatched(List<Side> sides, List<Side> others) {
        int next = 0;
        for (Side side : sides) {
            int tried = 0;
            for (; tried < others.size() && !equivalent(side, others.get(next)); tried++) {
                next = (next + 1) % others.size();
            }
            if (tried == others.size()) {
                return Optional.of(side.origin().label());
            }
        }
        return Optional.empty();
    }

    private static boolean equivalent(Side a, Side b) {
        double scale = 1;
        double largest = 0;
        for (int p = 0; p < POINTS; p++) {
            double ratio = a.values()[p] / b.values()[p];
            if (Double.isFinite(ratio) && Math.abs(a.values()[p]) > largest) {
                largest = Math.abs(a.values()[p]);
                scale = ratio;
            }
        }
        return a.equality() == b.equality()
                && (scale > 0 || a.equality())
                && firstDifference(a.values(), b.values(), scale) < 0;
    }

    /** A point at which a ≠ scale · b, or −1. One at which only one is defined counts only if no point has both. */
    private static int firstDifference(double[] a, double[] b, double scale) {
        int onlyOne = -1;
        boolean compared = false;
        for (int p = 0; p < POINTS; p++) {
            if (Double.isFinite(a[p]) && Double.isFinite(b[p])) {
                compared = true;
                if (!agree(a[p], scale * b[p])) {
                    return p;
                }
            } else if (Double.isFinite(a[p]) || Double.isFinite(b[p])) {
                onlyOne = p;
            }
        }
        return compared ? -1 : onlyOne;
    }

    private static boolean agree(double a, double b) {
        return a == b
                || Math.abs(a - b) <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
    }

    private static JuliaError mismatch(String difference) {
        return JuliaError.of(
                "the Problem and the JuMP model differ: " + difference,
                "make them agree, or state the model once: either form is enough");
    }
}
