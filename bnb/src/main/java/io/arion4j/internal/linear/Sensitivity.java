package io.arion4j.internal.linear;

import io.arion4j.internal.interval.Interval;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How far one cost or one bound of a linear program can change before its optimal basis does. */
public final class Sensitivity {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Basis basis;

    /** For each quantity, the changes of its cost and of the bound that it rests at. */
    private final Interval[] costs;

    private final Interval[] bounds;

    /** A rate of change up to {@code tolerance} counts as none. */
    public Sensitivity(Basis basis, double tolerance) {
        this.basis = basis;
        LinearForm form = basis.form;
        costs = new Interval[form.quantityCount()];
        bounds = new Interval[costs.length];
        Arrays.fill(costs, Interval.ALL);
        Arrays.fill(bounds, Interval.ALL);
        List<Map<Integer, Double>> columns = IntStream.range(0, form.columnCount())
                .mapToObj(this::ratesOfVariable)
                .toList();
        for (int q = 0; q < costs.length; q++) {
            if (basis.place(q) != Basis.Place.BASIC) {
                costs[q] = keepingSign(q, 1);
                continue;
            }
            Map<Integer, Double> rates =
                    q < columns.size() ? columns.get(q) : ratesOfRow(form.rows().get(q - columns.size()), columns);
            for (Map.Entry<Integer, Double> rate : rates.entrySet()) {
                if (Math.abs(rate.getValue()) > tolerance) {
                    limit(q, rate.getKey(), rate.getValue());
                }
            }
        }
    }

    /** The changes of a variable's cost, in the objective as it was stated. */
    public Interval ofCost(int variable) {
        Interval range = costs[variable];
        return basis.form.problem().maximize() ? new Interval(0 - range.upper(), 0 - range.lower()) : range;
    }

    /** The changes of a quantity's lower or upper bound. Equal bounds change together. */
    public Interval ofBound(int quantity, boolean isLower) {
        double toLower = Math.min(0, basis.lower[quantity] - basis.value(quantity));
        double toUpper = Math.max(0, basis.upper[quantity] - basis.value(quantity));
        Basis.Place place = basis.place(quantity);
        if (place == Basis.Place.FIXED) {
            return bounds[quantity];
        }
        if (place == (isLower ? Basis.Place.LOWER : Basis.Place.UPPER)) {
            return meet(bounds[quantity], isLower ? new Interval(-INF, toUpper) : new Interval(toLower, INF));
        }
        return basis.lower[quantity] == basis.upper[quantity]
                ? Interval.of(0)
                : isLower ? new Interval(-INF, 0 - toLower) : new Interval(0 - toUpper, INF);
    }

    /** The basic quantity rises by {@code rate} for each unit of the resting one, whose multiplier rises so with its cost. */
    private void limit(int basic, int resting, double rate) {
        double value = basis.value(basic);
        bounds[resting] = meet(bounds[resting], over(basis.lower[basic] - value, basis.upper[basic] - value, rate));
        costs[basic] = meet(costs[basic], keepingSign(resting, rate));
    }

    /** The t for which a resting quantity's multiplier, plus rate·t, has the sign that its place needs. */
    private Interval keepingSign(int resting, double rate) {
        double slack = -basis.multiplier(resting);
        return switch (basis.place(resting)) {
            case LOWER -> over(slack, INF, rate);
            case UPPER -> over(-INF, slack, rate);
            case FREE -> Interval.of(0);
            case BASIC, FIXED -> Interval.ALL;
        };
    }

    /** The t for which rate·t is from {@code least} to {@code most}; zero is one of them, whatever rounding says. */
    private static Interval over(double least, double most, double rate) {
        return Interval.of(least / rate + 0.0)
                .hull(Interval.of(most / rate + 0.0))
                .hull(Interval.of(0));
    }

    private static Interval meet(Interval a, Interval b) {
        return new Interval(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
    }

    /** A variable in terms of the resting quantities. Some sum of rows Σ yᵢ·aᵢᵀx holds it and no other basic one. */
    private Map<Integer, Double> ratesOfVariable(int column) {
        if (basis.place(column) != Basis.Place.BASIC) {
            return Map.of(column, 1.0);
        }
        LinearForm form = basis.form;
        int[] rows = new int[form.rows().size()];
        double[] weights = new double[rows.length];
        Map<Integer, Double> rates = new HashMap<>();
        for (int k = basis.simplex.isolate(column, rows, weights) - 1; k >= 0; k--) {
            LinearForm.Row row = form.rows().get(rows[k]);
            rates.put(form.columnCount() + rows[k], weights[k]);
            for (int e = 0; e < row.columns().length; e++) {
                rates.merge(row.columns()[e], -weights[k] * row.values()[e], Double::sum);
            }
        }
        rates.keySet().removeIf(q -> basis.place(q) == Basis.Place.BASIC);
        return rates;
    }

    private static Map<Integer, Double> ratesOfRow(LinearForm.Row row, List<Map<Integer, Double>> columns) {
        Map<Integer, Double> rates = new HashMap<>();
        for (int e = 0; e < row.columns().length; e++) {
            double coefficient = row.values()[e];
            columns.get(row.columns()[e]).forEach((q, rate) -> rates.merge(q, coefficient * rate, Double::sum));
        }
        return rates;
    }
}
