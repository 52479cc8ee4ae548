package io.arion4j.kernels.relax;

import io.arion4j.kernels.tape.Tape;
import java.math.BigDecimal;
import java.util.Arrays;

/** An underestimator (sign 1) or overestimator (sign −1) of a row, which can be checked without rounding. */
final class Cut {
    private final int sign;
    private final int[] variables;
    private final double[] slopes;
    private final double constant;

    Cut(Tape tape, BoxRelaxation relaxation, int row, int sign) {
        this.sign = sign;
        variables = tape.row(row).variables();
        slopes = new double[variables.length];
        constant = sign > 0 ? relaxation.underestimate(row, slopes) : relaxation.overestimate(row, slopes);
    }

    boolean exists() {
        return constant != -sign * Double.POSITIVE_INFINITY;
    }

    double[] slopes() {
        return slopes;
    }

    double at(double... x) {
        double sum = constant;
        for (int k = 0; k < variables.length; k++) {
            sum += slopes[k] * x[variables[k]];
        }
        return sum;
    }

    /** Whether the cut lets the row have this value at x. */
    boolean admits(double value, double... x) {
        if (!exists() || Double.isInfinite(value)) {
            return !exists() || sign * value > 0;
        }
        double size = Math.abs(constant) + Math.abs(value);
        for (int k = 0; k < variables.length; k++) {
            size += Math.abs(slopes[k] * x[variables[k]]);
        }
        if (sign * (value - at(x)) > 1e-15 * size + 1e-300) {
            return true;
        }
        BigDecimal sum = new BigDecimal(constant);
        for (int k = 0; k < variables.length; k++) {
            sum = sum.add(new BigDecimal(slopes[k]).multiply(new BigDecimal(x[variables[k]])));
        }
        return sign * new BigDecimal(value).compareTo(sum) >= 0;
    }

    @Override
    public String toString() {
        return (sign > 0 ? "≥ " : "≤ ") + constant + " + " + Arrays.toString(slopes) + "·x";
    }
}
