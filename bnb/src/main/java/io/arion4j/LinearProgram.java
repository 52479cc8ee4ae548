package io.arion4j;

import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A small linear program, one of a batch: minimize cost·x over a box, subject to rows. Solving thousands at once is the
 * work of BatchPDLP. Here it runs on the CPU's cores and vector units, and every bound is proven from multipliers.
 *
 * {@snippet :
 * LinearProgram program = LinearProgram.minimize(new double[] {1, 2}, new double[] {0, 0}, new double[] {5, 5})
 *         .atLeast(new double[] {1, 1}, 3);
 * List<LinearResult> results = LinearProgram.solveAll(List.of(program), Settings.defaults());
 * }
 *
 * <p>Arrays are copied. Every number must be less than 10⁷⁵ in size, so every variable has bounds: a proof from
 * multipliers needs them. Any other number, or an array of the wrong length, causes an {@link
 * IllegalArgumentException}. One thread at a time may add rows.
 */
public final class LinearProgram {
    /** coefficients·x + offset, in the role that {@code kind} gives it in an {@link LpShape}. */
    static final class Row {
        final int kind;
        final double[] coefficients;
        final double offset;

        Row(int kind, double[] coefficients, double offset) {
            this.kind = kind;
            this.coefficients = coefficients;
            this.offset = offset;
        }
    }

    final double[] lower;
    final double[] upper;

    /** The objective, then the constraints. */
    final List<Row> rows = new ArrayList<>();

    private LinearProgram(double[] lower, double[] upper) {
        this.lower = scaled(lower, lower.length, 1);
        this.upper = scaled(upper, lower.length, 1);
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                throw new IllegalArgumentException("the lower bound of variable " + j + " is above its upper bound");
            }
        }
    }

    /**
     * {@return a program with no rows yet}
     *
     * @param cost the objective's coefficient of each variable
     * @param lower each variable's lower bound
     * @param upper each variable's upper bound, which must not be below the lower one
     */
    public static LinearProgram minimize(double[] cost, double[] lower, double[] upper) {
        return new LinearProgram(lower, upper).add(LpShape.OBJECTIVE, 1, cost, 0);
    }

    /**
     * Adds the row coefficients·x ≤ limit.
     *
     * @param coefficients one for each variable
     * @param limit the right-hand side
     * @return this program
     */
    public LinearProgram atMost(double[] coefficients, double limit) {
        return add(LpShape.INEQUALITY, 1, coefficients, limit);
    }

    /**
     * Adds the row coefficients·x ≥ limit.
     *
     * @param coefficients one for each variable
     * @param limit the right-hand side
     * @return this program
     */
    public LinearProgram atLeast(double[] coefficients, double limit) {
        return add(LpShape.INEQUALITY, -1, coefficients, limit);
    }

    /**
     * Adds the row coefficients·x = value.
     *
     * @param coefficients one for each variable
     * @param value the right-hand side
     * @return this program
     */
    public LinearProgram equalTo(double[] coefficients, double value) {
        return add(LpShape.EQUALITY, 1, coefficients, value);
    }

    /**
     * Solves a batch. Its programs must have the same numbers of variables and rows, with their equalities in the same
     * places. It is fastest when their zeros are in the same places too. An interrupt of the calling thread stops it.
     *
     * <p>The settings that apply are the threads, the time limit, the LP solver, the two tolerances (here 10⁻⁶ unless
     * set), and the options {@code PDLP_iteration_limit}, {@code skip_hard_problems} and {@code GPU_LP_break_point}.
     *
     * @param programs the batch
     * @param settings how to solve it
     * @return a result for each program, in order
     * @throws IllegalArgumentException if the programs differ in shape
     * @throws SolverException if a setting does not apply, or cannot be honoured
     */
    public static List<LinearResult> solveAll(List<LinearProgram> programs, Settings settings) {
        return programs.isEmpty() ? List.of() : LinearBatch.solve(List.copyOf(programs), settings);
    }

    private LinearProgram add(int kind, double sign, double[] coefficients, double limit) {
        rows.add(new Row(kind, scaled(coefficients, lower.length, sign), -sign * moderate(limit)));
        return this;
    }

    private static double[] scaled(double[] numbers, int length, double sign) {
        if (numbers.length != length) {
            throw new IllegalArgumentException("expected " + length + " numbers, not " + numbers.length);
        }
        return Arrays.stream(numbers).map(number -> sign * moderate(number)).toArray();
    }

    private static double moderate(double number) {
        if (!(Math.abs(number) < Lp.LARGEST)) {
            throw new IllegalArgumentException("expected a number of less than 1e75 in size, not " + number);
        }
        return number;
    }
}
