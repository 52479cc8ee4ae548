package io.arion4j.internal.ir;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Curve;

/**
 * Estimates how far rounding has moved each value of an evaluation. Arithmetic adds the error that it did commit, so
 * 10¹⁵·(1 − 1) has none; a function adds two units in its last place.
 */
final class RoundingErrors {
    private RoundingErrors() {}

    /** By node, given the nodes' values and an error for each variable. */
    static double[] of(Evaluator graph, double[] values, double[] ofVariables) {
        double[] errors = new double[values.length];
        for (int i = 0; i < errors.length; i++) {
            Expr node = graph.nodes.get(i);
            int a = graph.first[i];
            int b = graph.last[i];
            double error =
                    switch (node.kind()) {
                        case CONSTANT -> 0;
                        case VARIABLE -> ofVariables[a];
                        default -> of(node, values[i], values[a], errors[a], values[b], errors[b]);
                    };
            // What overflows is either rejected for that, or too far out to matter.
            errors[i] = Double.isFinite(error) ? error : 0;
        }
        return errors;
    }

    private static double of(Expr node, double value, double a, double errorA, double b, double errorB) {
        return switch (node.kind()) {
            case ADD -> errorA + errorB + Math.abs(Rounding.sumError(a, b));
            case SUBTRACT -> errorA + errorB + Math.abs(Rounding.sumError(a, -b));
            case MULTIPLY -> errorA * (Math.abs(b) + errorB) + errorB * Math.abs(a) + Math.abs(Math.fma(a, b, -value));
            case DIVIDE -> (errorA + errorB * Math.abs(value) + Math.abs(Math.fma(value, b, -a))) / Math.abs(b);
            case POWER -> ofPower(value, Math.abs(a), errorA, b, errorB);
            case MIN, MAX ->
                Math.abs(a - b) <= errorA + errorB ? Math.max(errorA, errorB) : value == a ? errorA : errorB;
            case CURVE -> ofCurve(node.curve(), value, a, errorA);
            default -> errorA;
        };
    }

    private static double ofPower(double value, double base, double baseError, double exponent, double exponentError) {
        double size = Math.abs(value);
        double fromBase = baseError <= 1e-8 * base
                ? (baseError == 0 ? 0 : Math.abs(exponent) * size * baseError / base)
                : Math.abs(StrictMath.pow(base + baseError, exponent) - size);
        double fromExponent =
                exponentError == 0 || base == 0 ? 0 : exponentError * size * Math.abs(StrictMath.log(base));
        boolean exact = base == Math.rint(base) && exponent == Math.rint(exponent) && size == Math.rint(size);
        return fromBase + fromExponent + (exact && size < 0x1p53 ? 0 : Math.ulp(size));
    }

    private static double ofCurve(Curve curve, double value, double x, double error) {
        if (curve == Curve.ABS || curve == Curve.NONNEGATIVE) {
            return error;
        }
        double slope = error == 0 ? 0 : Math.abs(curve.slope(x, 0));
        double own = curve == Curve.STEP || curve == Curve.SIGN || x == 0 ? 0 : 2 * Math.ulp(value);
        return own + (Double.isFinite(slope) ? slope * error : Math.sqrt(error));
    }
}
