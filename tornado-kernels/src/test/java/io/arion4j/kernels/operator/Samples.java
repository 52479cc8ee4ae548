package io.arion4j.kernels.operator;

import java.util.Random;

/** Seeded numbers, intervals and points that favour the places where rules go wrong. */
public final class Samples {
    private static final double[] LANDMARKS = {
        0, 0, 0, 1, -1, 2, -2, 0.5, Math.PI / 2, -Math.PI / 2, Math.PI, 1 / Math.E, 709.7, -745
    };
    private static final double[] EXPONENTS = {2, 3, 4, 5, 12, 13, -1, -2, -3, -11, 0.5, -0.5, 0.3, 1.5, -2.7, 1, 0};

    private final Random random;

    public Samples(long seed) {
        random = new Random(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public double between(double lower, double upper) {
        return Math.clamp(lower + (upper - lower) * random.nextDouble(), lower, upper);
    }

    public double parameter(Curve curve) {
        return curve == Curve.POWER ? EXPONENTS[below(EXPONENTS.length)] : 0;
    }

    public double number() {
        return switch (below(8)) {
            case 0 -> LANDMARKS[below(LANDMARKS.length)];
            case 1 -> LANDMARKS[below(LANDMARKS.length)] + scaled(-17, -1);
            case 2 -> scaled(-320, 308);
            case 3 -> scaled(-3, 8);
            case 4 -> between(-1, 1);
            default -> between(-8, 8);
        };
    }

    /** An interval that may be tiny, huge, unbounded, of zero width, negative or across zero. */
    public double[] interval() {
        double a = number();
        double b =
                switch (below(12)) {
                    case 0 -> a;
                    case 1, 2 -> a + a * scaled(-16, -1);
                    case 3 -> a + scaled(-12, 0);
                    case 4 -> Math.copySign(Double.POSITIVE_INFINITY, scaled(0, 1));
                    default -> number();
                };
        return new double[] {Math.min(a, b), Math.max(a, b)};
    }

    /** A finite point of the interval, often at or near an end. */
    public double inside(double lower, double upper) {
        double a = Math.max(lower, Math.min(-1e290, upper));
        double b = Math.min(upper, Math.max(1e290, lower));
        double x =
                switch (below(8)) {
                    case 0 -> a;
                    case 1 -> b;
                    case 2 -> a + (b / 2 - a / 2) * Math.abs(scaled(-14, 0));
                    case 3 -> b - (b / 2 - a / 2) * Math.abs(scaled(-14, 0));
                    case 4, 5 -> number();
                    default -> 2 * between(a / 2, b / 2);
                };
        return Math.clamp(x, a, b);
    }

    /** ±10ᵉ, with e uniform. */
    public double scaled(double leastExponent, double greatestExponent) {
        return (random.nextBoolean() ? 1 : -1) * StrictMath.pow(10, between(leastExponent, greatestExponent));
    }

    /** A curve's value, or NaN at a pole as well as outside the domain. */
    public static double definedValue(Curve curve, double x, double parameter) {
        double value = curve.value(x, parameter);
        return Double.isInfinite(value) && (x == 0 || Math.abs(x) == 1 || x == 2) ? Double.NaN : value;
    }
}
