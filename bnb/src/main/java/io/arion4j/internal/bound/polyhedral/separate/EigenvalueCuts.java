package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of the products (zᵢ − ẑᵢ)(zⱼ − ẑⱼ) is semidefinite. Where it is not at the LP's point ẑ, an eigenvector v with a
 * negative eigenvalue gives the cut (vᵀz − vᵀẑ)² ≥ 0 (Sherali and Fraticelli). Each group of columns is the factors of one sum.
 *
 * <p>Products that have no column are first set to make the matrix as nearly semidefinite as it can be, by alternating
 * projections. They then all but cancel in the sum of the cuts, each weighted by its eigenvalue.
 */
final class EigenvalueCuts implements ProductSeparator {
    private static final int LARGEST_GROUP = 30;

    /** Only in a group this small may over a quarter of the products be missing. */
    private static final int SMALL_GROUP = 6;

    private static final int PROJECTIONS = 12;

    /** How far past each projection to go, which speeds them up. */
    private static final double OVERSHOOT = 1.8;

    private static final double NOTABLE = 1e-6;

    private final QuadraticSum sum;
    private final NodeLp lp;
    private final List<int[]> groups = new ArrayList<>();

    EigenvalueCuts(QuadraticSum sum) {
        this.sum = sum;
        lp = sum.lp;
        Tape tape = lp.lifting.base;
        Set<Set<Integer>> seen = new HashSet<>();
        for (int slot = 0; slot < tape.slotCount(); slot++) {
            Set<Integer> factors = new TreeSet<>();
            for (int k = 0; tape.opcode(slot) == Opcode.LINEAR && k < tape.operandCount(slot); k++) {
                if (sum.products.holds(tape.operand(slot, k))) {
                    factors.add(sum.products.factor(tape.operand(slot, k), 0));
                    factors.add(sum.products.factor(tape.operand(slot, k), 1));
                }
            }
            // With only the secant for its square, a column adds little to McCormick's planes.
            factors.removeIf(i -> sum.products.find(i, i) == Products.NONE);
            if (factors.size() >= 2 && factors.size() <= LARGEST_GROUP && seen.add(factors)) {
                consider(factors.stream().mapToInt(Integer::intValue).toArray());
            }
        }
    }

    private void consider(int[] group) {
        int pairs = group.length * (group.length - 1) / 2;
        int missing = missing(group);
        if (missing < pairs && (group.length <= SMALL_GROUP || 4 * missing <= pairs)) {
            groups.add(group);
        }
    }

    private int missing(int[] group) {
        int missing = 0;
        for (int a = 0; a < group.length; a++) {
            for (int b = 0; b < a; b++) {
                missing += sum.products.find(group[a], group[b]) == Products.NONE ? 1 : 0;
            }
        }
        return missing;
    }

    @Override
    public void separate(double[] z, CutSelection out) {
        long deadline = sum.work + ProductSeparation.BUDGET;
        for (int g = 0; g < groups.size() && sum.work < deadline; g++) {
            int[] group = groups.get(g);
            double[] units = new double[group.length];
            Arrays.setAll(units, a -> Math.clamp(lp.upper[group[a]] - lp.lower[group[a]], 1e-9, 1e9));
            Spectrum spectrum = complete(group, errors(group, units, z));
            List<double[]> forms = new ArrayList<>();
            for (int k = 0; k < group.length; k++) {
                if (spectrum.value(k) < -NOTABLE) {
                    double[] vector = spectrum.vectors[k];
                    double scale = Math.sqrt(-spectrum.value(k));
                    forms.add(IntStream.range(0, units.length)
                            .mapToDouble(a -> scale * vector[a] / units[a])
                            .toArray());
                }
            }
            out.offer(forms.isEmpty() ? null : cut(group, forms, z));
        }
    }

    /** −Σ (vᵀz − vᵀẑ)² ≤ 0 over the forms v. The products are added up first, so that the missing ones cancel. */
    private @Nullable Cut cut(int[] group, List<double[]> forms, double[] z) {
        sum.clear();
        for (int a = 0; a < group.length; a++) {
            for (int b = 0; b <= a; b++) {
                double weight = 0;
                double magnitude = 0;
                for (double[] form : forms) {
                    weight += form[a] * form[b];
                    magnitude += Math.abs(form[a] * form[b]);
                }
                int i = group[a];
                int j = group[b];
                double times = a == b ? -1 : -2;
                sum.add(i, j, times * weight);
                sum.linear.add(i, -times * weight * z[j]);
                sum.linear.add(j, -times * weight * z[i]);
                sum.linear.addToLimit(-times * weight * z[i] * z[j]);
                sum.linear.addToLimit(2 * forms.size() * Rounding.EPSILON * magnitude * reach(i, z) * reach(j, z));
            }
        }
        return sum.toCut();
    }

    private double reach(int column, double[] z) {
        return Math.max(lp.upper[column] - z[column], z[column] - lp.lower[column]);
    }

    /** Each product's column less its true value, in the columns' units. */
    private double[][] errors(int[] group, double[] units, double[] z) {
        double[][] errors = new double[group.length][group.length];
        for (int a = 0; a < group.length; a++) {
            for (int b = 0; b < group.length; b++) {
                int column = sum.products.find(group[a], group[b]);
                errors[a][b] =
                        column == Products.NONE ? 0 : (z[column] - z[group[a]] * z[group[b]]) / (units[a] * units[b]);
            }
        }
        return errors;
    }

    private Spectrum complete(int[] group, double[][] errors) {
        int projections = group.length <= SMALL_GROUP && missing(group) > 0 ? PROJECTIONS : 0;
        for (int done = 0; ; done++) {
            Spectrum spectrum = new Spectrum(errors);
            sum.work += 200 + spectrum.work;
            boolean semidefinite = true;
            for (int k = 0; k < group.length && done < projections; k++) {
                if (spectrum.value(k) < -NOTABLE) {
                    semidefinite = false;
                    raiseMissing(group, errors, spectrum.vectors[k], -OVERSHOOT * spectrum.value(k));
                }
            }
            if (semidefinite) {
                return spectrum;
            }
        }
    }

    private void raiseMissing(int[] group, double[][] errors, double[] vector, double weight) {
        for (int a = 0; a < group.length; a++) {
            for (int b = 0; b < group.length; b++) {
                errors[a][b] +=
                        sum.products.find(group[a], group[b]) == Products.NONE ? weight * (vector[a] * vector[b]) : 0;
            }
        }
    }
}
