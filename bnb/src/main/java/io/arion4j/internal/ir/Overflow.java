package io.arion4j.internal.ir;

import io.arion4j.kernels.operator.Curve;

/**
 * Carries values beyond the range of a double through an evaluation, so that log(1 + exp(800)) is 800. Beside each value
 * that has become infinite or zero it keeps the logarithm of its true size.
 */
final class Overflow {
    private static final double LOG_2 = StrictMath.log(2);

    private final double[] values;

    /** NaN where the size is unknown. */
    private final double[] logs;

    Overflow(double[] values) {
        this.values = values;
        logs = new double[values.length];
    }

    /** Sets entry i, the result of an operation on entries a and b, for which plain arithmetic gives {@code plain}. */
    void set(int i, Expr node, int a, int b, double plain) {
        boolean leaf = node.operands().isEmpty();
        boolean ordinary = !leaf && !isOutOfRange(a) && !isOutOfRange(b);
        values[i] = plain;
        logs[i] = logOf(plain);
        if (leaf || (ordinary && (Double.isNaN(plain) || (plain != 0 && Double.isFinite(plain))))) {
            return;
        }
        double x = values[a];
        double y = values[b];
        switch (node.kind()) {
            case ADD -> add(i, a, b, sign(y));
            case SUBTRACT -> add(i, a, b, -sign(y));
            case MULTIPLY -> put(i, sign(x) * sign(y), logs[a] + logs[b]);
            case DIVIDE -> put(i, isZero(b) ? Double.NaN : sign(x) * sign(y), logs[a] - logs[b]);
            case POWER -> put(i, isZero(a) ? Double.NaN : StrictMath.pow(sign(x), y), y * logs[a]);
            case NEGATE -> logs[i] = logs[a];
            case MIN, MAX -> {
                boolean firstIsLess = x != y ? x < y : (logs[a] < logs[b]) == (sign(x) > 0);
                logs[i] = logs[firstIsLess == (node.kind() == Expr.Kind.MIN) ? a : b];
            }
            default -> curve(i, node.curve(), a);
        }
    }

    private void add(int i, int a, int b, double signOfB) {
        double larger = Math.max(logs[a], logs[b]);
        double sum = sign(values[a]) * StrictMath.exp(logs[a] - larger) + signOfB * StrictMath.exp(logs[b] - larger);
        if (values[i] == 0 || !Double.isFinite(values[i])) {
            put(i, sum, larger + logOf(sum));
        }
    }

    private void curve(int i, Curve curve, int a) {
        double x = values[a];
        if (curve == Curve.EXP || (curve == Curve.EXPM1 && x > 1)) {
            put(i, 1, x);
        } else if ((curve == Curve.SINH || curve == Curve.COSH) && Math.abs(x) > 1) {
            put(i, curve == Curve.SINH ? x : 1, Math.abs(x) - LOG_2);
        } else if ((curve == Curve.LOG || (curve == Curve.LOG1P && x > 1)) && isOutOfRange(a) && sign(x) > 0) {
            values[i] = Double.isNaN(logs[a]) ? values[i] : logs[a];
            logs[i] = logOf(values[i]);
        } else if (curve == Curve.ABS) {
            logs[i] = logs[a];
        }
    }

    /** Where the sign or the size is unknown, the plain value stays. */
    private void put(int i, double sign, double log) {
        if (!Double.isNaN(sign) && !Double.isNaN(log)) {
            values[i] = Math.copySign(StrictMath.exp(log), sign);
            logs[i] = log;
        }
    }

    private boolean isOutOfRange(int i) {
        return Double.isInfinite(values[i]) || (values[i] == 0 && !isZero(i));
    }

    private boolean isZero(int i) {
        return logs[i] == Double.NEGATIVE_INFINITY;
    }

    private static double logOf(double value) {
        return Double.isInfinite(value) ? Double.NaN : StrictMath.log(Math.abs(value));
    }

    private static double sign(double value) {
        return Double.isNaN(value) ? value : Math.copySign(1, value);
    }
}
