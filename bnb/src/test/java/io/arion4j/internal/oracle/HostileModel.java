package io.arion4j.internal.oracle;

import static io.arion4j.internal.oracle.Formula.constant;

import io.arion4j.internal.oracle.Formula.Op;
import io.arion4j.internal.oracle.Oracle.Row;
import io.arion4j.internal.oracle.Oracle.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A small random model with what breaks solvers: coefficients from 10⁻¹⁴ to 10¹⁴, big-M rows, intermediates that
 * overflow, poles, 0/0 and missing bounds. Most are built around a feasible point.
 */
final class HostileModel {
    private static final double INF = Double.POSITIVE_INFINITY;

    final Random random;
    final Oracle oracle;

    /** Its coordinates are short binary fractions, so that shifting them is exact. */
    final double[] planted;

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    HostileModel(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        planted = new double[1 + random.nextInt(3)];
        for (int j = 0; j < planted.length; j++) {
            addVariable(j);
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            addRow();
        }
        oracle = new Oracle(variables, defined().plus(defined().times(coefficient())), rows);
    }

    private boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    private void addVariable(int j) {
        boolean integer = oneIn(3);
        double unit = integer || !oneIn(8) ? 1 : Math.scalb(1.0, random.nextInt(-20, 30));
        double lower = oneIn(2) ? 0 : unit * random.nextInt(-4, 3);
        double upper = lower + unit * (integer && oneIn(2) ? 1 : oneIn(6) ? 1000 : random.nextInt(1, 6));
        double inside = lower + (upper - lower) * random.nextInt(1, 256) / 256;
        planted[j] = integer ? Math.rint(inside) : inside;
        variables.add(new Variable(oneIn(8) ? -INF : lower, oneIn(8) ? INF : upper, integer));
    }

    private void addRow() {
        Formula body = (oneIn(3) ? linear() : defined().plus(linear())).times(oneIn(3) ? extreme() : 1);
        Span value = body.over(Oracle.box(planted), 0);
        double middle = (value.lower() + value.upper()) / 2;
        double room = Math.abs(middle) * random.nextDouble(-0.1, 1);
        int j = random.nextInt(planted.length);
        Variable x = variables.get(j);
        if (x.integer() && x.upper() == x.lower() + 1 && oneIn(2)) {
            double bigM = Math.pow(10, random.nextInt(4, 15));
            Formula off = planted[j] == x.lower()
                    ? Formula.variable(j).plus(-x.lower())
                    : Formula.variable(j).times(-1).plus(x.upper());
            rows.add(new Row(body.plus(off.times(-bigM)), -INF, middle + room));
        } else if (oneIn(4) && value.upper() - value.lower() < 1e-14 * Math.abs(middle)) {
            rows.add(new Row(body, middle, middle));
        } else {
            rows.add(oneIn(2) ? new Row(body, -INF, middle + room) : new Row(body, middle - room, INF));
        }
    }

    private double extreme() {
        return Math.pow(10, random.nextInt(-14, 15));
    }

    private double coefficient() {
        return (oneIn(12) ? extreme() : 1)
                * (oneIn(2) ? -1 : 1)
                * (oneIn(2) ? random.nextInt(1, 4) : random.nextDouble(0.1, 3));
    }

    private Formula variable() {
        return Formula.variable(random.nextInt(planted.length));
    }

    private Formula linear() {
        return variable()
                .times(coefficient())
                .plus(oneIn(3) ? constant(coefficient()) : variable().times(coefficient()));
    }

    private Formula defined() {
        while (true) {
            Formula formula = expression(random.nextInt(1, 3));
            if (formula.over(Oracle.box(planted), 0).abs().upper() < 1e30) {
                return formula;
            }
        }
    }

    private Formula expression(int depth) {
        if (depth == 0) {
            return oneIn(3) ? linear() : variable();
        }
        Formula a = expression(depth - 1);
        Formula b = expression(random.nextInt(depth));
        return switch (random.nextInt(14)) {
            case 0 -> a.plus(b.times(coefficient()));
            case 1, 2 -> a.times(b);
            case 3 -> a.over(b);
            case 4, 5 -> a.raised(new double[] {2, 2, 3, 4, 12, -1, -2, -6, 0.5, 1.5, -0.5}[random.nextInt(11)]);
            case 6 -> a.apply(Op.MAX, b);
            case 7 -> a.times(coefficient() * (oneIn(2) ? 300 : 1)).apply(Op.SWITCH);
            case 8 -> power(a, b);
            case 9, 10 -> indeterminate(a, b);
            default ->
                a.apply(List.of(Op.EXP, Op.LOG, Op.SIN, Op.COS, Op.TANH, Op.ABS).get(random.nextInt(6)));
        };
    }

    /** A base that may be negative gets an integer variable for its exponent. */
    private Formula power(Formula a, Formula b) {
        int j = random.nextInt(planted.length);
        return variables.get(j).integer()
                ? a.apply(Op.POW, Formula.variable(j))
                : a.apply(Op.ABS).apply(Op.POW, oneIn(2) ? a : b);
    }

    /** Forms that meet 0/0, 0·∞ or ∞ − ∞; some only seem to, and have a true pole. */
    private Formula indeterminate(Formula a, Formula b) {
        Formula difference = a.plus(b.times(-1));
        Formula denominator = oneIn(4) ? a.plus(oneIn(2) ? 1e-3 : 1e-7) : a.raised(oneIn(4) ? 2 : 1);
        return switch (random.nextInt(9)) {
            case 0 -> a.times(coefficient()).apply(Op.EXP).plus(-1).over(denominator);
            case 1 -> a.apply(oneIn(2) ? Op.SIN : Op.TANH).over(denominator);
            case 2 -> a.apply(Op.COS).plus(-1).over(denominator.times(a));
            case 3 -> difference.plus(oneIn(4) ? 1e-4 : 0).over(a.over(b).apply(Op.LOG));
            case 4 -> a.apply(Op.EXP).plus(b.apply(Op.EXP).times(-1)).over(difference);
            case 5 ->
                a.raised(oneIn(2) ? 1 : 0.5)
                        .times(a.over(oneIn(2) ? constant(2) : a.plus(b)).apply(Op.LOG));
            case 6 -> a.raised(-2).plus(denominator.raised(-1).times(coefficient()));
            case 7 -> b.over(a).plus(a.apply(Op.LOG).times(coefficient()));
            default -> a.times(2).apply(Op.EXP).plus(a.apply(Op.EXP).times(b));
        };
    }

    /** A point of the box, often at or very near an end, zero, or another coordinate; and far out where there is no bound. */
    double[] sample() {
        double[] point = planted.clone();
        for (int j = 0; j < point.length; j++) {
            Variable x = variables.get(j);
            double reach = Math.abs(planted[j]) + Math.pow(10, random.nextDouble(0, oneIn(3) ? 20 : 3));
            double lower = Math.max(x.lower(), -reach);
            double upper = Math.min(x.upper(), reach);
            double nudge = oneIn(3) ? 0 : random.nextGaussian() * Math.pow(10, -random.nextInt(12));
            double[] choices = {
                lower + nudge,
                upper + nudge,
                nudge,
                point[0] + nudge,
                point[j],
                random.nextDouble(lower, Math.nextUp(upper))
            };
            double value = Math.clamp(choices[Math.min(random.nextInt(8), 5)], lower, upper);
            point[j] = x.integer() ? Math.rint(value) : value;
        }
        return point;
    }
}
