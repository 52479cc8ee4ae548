package io.arion4j.internal.oracle;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.solve.TestModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A minimization, and what can be said of it for certain with no code of the solver's. */
record Oracle(List<Variable> variables, Formula objective, List<Row> rows) {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** The solver's bounds hold for a model whose coefficients differ in their last digits. */
    private static final double LAST_DIGITS = 1e-14;

    record Variable(double lower, double upper, boolean integer) {}

    record Row(Formula body, double lower, double upper) {}

    /** The same model with one row multiplied by a positive number. */
    Oracle scaling(int index, double factor) {
        List<Row> scaled = new ArrayList<>(rows);
        Row row = rows.get(index);
        scaled.set(index, new Row(row.body().times(factor), row.lower() * factor, row.upper() * factor));
        return new Oracle(variables, objective, scaled);
    }

    /** The same model in terms of x + shift. */
    Oracle shifting(int index, int shift) {
        List<Variable> shifted = new ArrayList<>(variables);
        Variable x = variables.get(index);
        shifted.set(index, new Variable(x.lower() + shift, x.upper() + shift, x.integer()));
        Formula old = Formula.variable(index).plus(-shift);
        return new Oracle(
                shifted,
                objective.replacing(index, old),
                rows.stream()
                        .map(row -> new Row(row.body().replacing(index, old), row.lower(), row.upper()))
                        .toList());
    }

    Problem problem() {
        TestModel model = new TestModel();
        List<Expr> symbols = new ArrayList<>();
        variables.forEach(
                x -> symbols.add(x.integer() ? model.integer(x.lower(), x.upper()) : model.real(x.lower(), x.upper())));
        rows.forEach(row -> model.require(row.lower(), row.body().toExpr(model.graph, symbols), row.upper()));
        return model.minimize(objective.toExpr(model.graph, symbols));
    }

    static Span[] box(double[] point) {
        return Arrays.stream(point).mapToObj(Span::of).toArray(Span[]::new);
    }

    /**
     * A value that the optimum is certainly no greater than, or +∞ unless the point is certainly feasible. The equalities
     * count as satisfied at the point that they were built around, whose value tells nothing if rounding can move it.
     */
    double witness(double[] point, boolean planted) {
        Span[] box = box(point);
        boolean loose = false;
        for (Row row : rows) {
            Span value = row.body().over(box, LAST_DIGITS);
            boolean built = planted && row.lower() == row.upper();
            loose |= built && !pins(row, point);
            if (!built && !(value.lower() >= row.lower() && value.upper() <= row.upper())) {
                return INF;
            }
        }
        Span value = objective.over(box, LAST_DIGITS);
        return value.isKnown() && holds(point) ? (loose ? 1e300 : value.upper()) : INF;
    }

    /** Whether a step of 10⁻⁹ in any one variable shows in the row above its rounding, or does not enter it at all. */
    private static boolean pins(Row row, double[] point) {
        Span value = row.body().over(box(point), LAST_DIGITS);
        return IntStream.range(0, point.length).allMatch(j -> {
            double[] moved = point.clone();
            moved[j] += 1e-9;
            Span other = row.body().over(box(moved), LAST_DIGITS);
            return other.lower() > value.upper()
                    || other.upper() < value.lower()
                    || row.body().replacing(j, Formula.constant(0)).equals(row.body());
        });
    }

    private boolean holds(double[] point) {
        return IntStream.range(0, point.length).allMatch(j -> {
            Variable x = variables.get(j);
            return x.lower() <= point[j] && point[j] <= x.upper() && (!x.integer() || point[j] % 1 == 0);
        });
    }

    /** Why the point cannot be a solution with that objective, if it certainly is not. */
    Optional<String> objection(double[] point, double claimed) {
        Span value = objective.over(box(point), LAST_DIGITS);
        double slack = 1e-9 * (1 + Math.abs(claimed));
        if (!holds(point) || claimed < value.lower() - slack || claimed > value.upper() + slack) {
            return Optional.of("the objective there is " + value + ", or a variable is out of its range");
        }
        Span[] nearest =
                Arrays.stream(point).mapToObj(x -> Span.around(x, 4e-15)).toArray(Span[]::new);
        Span[] nearby = Arrays.stream(point)
                .mapToObj(x -> Span.around(x, 1e-3).plus(new Span(-1e-3, 1e-3)))
                .toArray(Span[]::new);
        for (Row row : rows) {
            Span close = row.body().over(nearest, LAST_DIGITS);
            // However small a row is, it may not be off by much more than its variables and constants can explain.
            Span loose = row.body().over(nearby, 1e-2);
            double relative = 1e-2 * Math.min(Math.abs(row.lower()), Math.abs(row.upper()));
            if (misses(close, row, 1.01e-6) || (isPolynomial(row.body()) && misses(loose, row, relative))) {
                return Optional.of("it misses " + row + " with " + close);
            }
        }
        return Optional.empty();
    }

    private static boolean misses(Span value, Row row, double allowed) {
        return value.upper() < row.lower() - allowed || value.lower() > row.upper() + allowed;
    }

    private static boolean isPolynomial(Formula formula) {
        return formula.op().compareTo(Formula.Op.MULTIPLY) <= 0
                && formula.operands().stream().allMatch(Oracle::isPolynomial);
    }

    /** Whether the objective certainly has a lower limit, on variables that all have bounds. */
    boolean isBounded() {
        Span[] box = variables.stream().map(x -> new Span(x.lower(), x.upper())).toArray(Span[]::new);
        return Arrays.stream(box).allMatch(x -> x.upper() - x.lower() < INF)
                && objective.over(box, LAST_DIGITS).lower() > -1e100;
    }
}
