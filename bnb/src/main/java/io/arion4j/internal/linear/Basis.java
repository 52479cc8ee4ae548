package io.arion4j.internal.linear;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.lp.simplex.Simplex;
import io.arion4j.internal.lp.simplex.SparseSimplex;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An optimal basis of a linear problem whose integers are fixed, by the quantities of its {@link LinearForm}. */
public final class Basis {
    /** Where a quantity is. One that is {@code FREE} is not basic, and has no bound to rest at. */
    public enum Place {
        BASIC,
        LOWER,
        UPPER,
        FIXED,
        FREE
    }

    /** A quantity starts at a bound that is this near, relative to its size. */
    private static final double REACHED = 1e-6;

    private static final int PIVOTS_PER_QUANTITY = 20;

    /** A reduced cost that is this small beside its terms is their rounding. */
    private static final double CANCELLED = 1e-12;

    final LinearForm form;
    final SparseSimplex simplex;
    final double[] lower;
    final double[] upper;

    /** Of the objective as minimized. */
    private final double[] cost;

    private final Place[] places;
    private final double[] multipliers;
    private double[] values;

    private Basis(LinearForm form, List<Double> point, BooleanSupplier mustStop) {
        this.form = form;
        int n = form.columnCount();
        double sense = form.problem().maximize() ? -1 : 1;
        cost = Arrays.stream(form.objective().dense(n)).map(c -> sense * c).toArray();
        values = form.quantities(point.stream().mapToDouble(Double::doubleValue).toArray());
        lower = new double[values.length];
        upper = new double[values.length];
        for (int q = 0; q < values.length; q++) {
            boolean held = q < n && form.problem().variables().get(q).integer();
            lower[q] = held ? values[q] : form.lower(q);
            upper[q] = held ? values[q] : form.upper(q);
        }
        places = new Place[values.length];
        multipliers = new double[values.length];
        simplex = new SparseSimplex(n, mustStop);
    }

    /** The basis that the simplex method reaches from a point that is about optimal; null if it reaches none. */
    public static @Nullable Basis near(Problem problem, List<Double> point, BooleanSupplier mustStop) {
        Basis basis = new Basis(new LinearForm(problem), point, mustStop);
        if (point.isEmpty() || !basis.solve()) {
            return null;
        }
        basis.readPlaces();
        basis.readMultipliers();
        return basis;
    }

    private boolean solve() {
        simplex.reset(cost, lower, upper);
        int q = cost.length;
        for (LinearForm.Row row : form.rows()) {
            simplex.addRow(row.columns(), row.values(), 0, row.columns().length, lower[q], upper[q]);
            q++;
        }
        byte[] sides = new byte[values.length];
        for (q = 0; q < sides.length; q++) {
            double reach = REACHED * (1 + Math.abs(values[q]));
            sides[q] = (byte) (values[q] - lower[q] <= reach ? 1 : upper[q] - values[q] <= reach ? -1 : 0);
        }
        simplex.restore(sides);
        // A new cost calls for the primal method, which leaves an optimal vertex where it is.
        simplex.setCost(cost);
        return simplex.solve(Double.POSITIVE_INFINITY, PIVOTS_PER_QUANTITY * values.length + 100)
                == Simplex.Status.OPTIMAL;
    }

    private void readPlaces() {
        byte[] sides = simplex.basis();
        double[] x = simplex.point().clone();
        for (int q = 0; q < places.length; q++) {
            double bound = sides[q] > 0 ? lower[q] : upper[q];
            places[q] = sides[q] == 0
                    ? Place.BASIC
                    : lower[q] == upper[q]
                            ? Place.FIXED
                            : Double.isInfinite(bound) ? Place.FREE : sides[q] > 0 ? Place.LOWER : Place.UPPER;
            if (q < x.length) {
                x[q] = (sides[q] == 0 || places[q] == Place.FREE ? Math.min(Math.max(x[q], lower[q]), upper[q]) : bound)
                        + 0.0;
            }
        }
        values = form.quantities(x);
    }

    private void readMultipliers() {
        int n = cost.length;
        System.arraycopy(cost, 0, multipliers, 0, n);
        double[] sizes = Arrays.stream(cost).map(Math::abs).toArray();
        for (int i = 0; i < form.rows().size(); i++) {
            LinearForm.Row row = form.rows().get(i);
            multipliers[n + i] = simplex.multiplier(i) + 0.0;
            for (int k = 0; k < row.columns().length; k++) {
                multipliers[row.columns()[k]] -= multipliers[n + i] * row.values()[k];
                sizes[row.columns()[k]] += Math.abs(multipliers[n + i] * row.values()[k]);
            }
        }
        for (int j = 0; j < n; j++) {
            if (places[j] == Place.BASIC || Math.abs(multipliers[j]) <= CANCELLED * sizes[j]) {
                multipliers[j] = 0;
            }
        }
    }

    public Place place(int quantity) {
        return places[quantity];
    }

    public double value(int quantity) {
        return values[quantity];
    }

    /** The rise of the minimized objective for each unit by which a quantity's bound rises. */
    public double multiplier(int quantity) {
        return multipliers[quantity];
    }

    /** The variables' values. */
    public double[] vertex() {
        return Arrays.copyOf(values, cost.length);
    }
}
