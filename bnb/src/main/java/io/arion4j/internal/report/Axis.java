package io.arion4j.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Maps the values from {@code low} to {@code high} onto pixels, with round values for ticks. */
record Axis(double low, double high, double lowPixel, double highPixel, List<BigDecimal> ticks) {
    private static final int MOST_STEPS = 6;

    /** An axis that covers the values and ends on ticks at least {@code leastStep} apart. */
    static Axis covering(double low, double high, double leastStep, double lowPixel, double highPixel) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        double span = high > low ? Math.max(high - low, 1e-9 * size + Double.MIN_NORMAL) : Math.max(size, 1);
        BigDecimal step = roundStep(Math.max(span / MOST_STEPS, leastStep));
        BigDecimal tick =
                BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        List<BigDecimal> ticks = new ArrayList<>(List.of(tick));
        do {
            tick = tick.add(step);
            ticks.add(tick);
        } while (tick.doubleValue() < high);
        return new Axis(ticks.getFirst().doubleValue(), tick.doubleValue(), lowPixel, highPixel, ticks);
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below {@code step}. */
    private static BigDecimal roundStep(double step) {
        BigDecimal rounded = BigDecimal.valueOf(step).round(new MathContext(1, RoundingMode.UP));
        int digit = rounded.unscaledValue().intValue();
        return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, rounded.scale());
    }

    /** Where a value lies; one beyond the axis lies just outside it. */
    double pixel(double value) {
        return lowPixel + Math.clamp((value - low) / (high - low), -0.1, 1.1) * (highPixel - lowPixel);
    }

    static String label(BigDecimal tick) {
        BigDecimal value = tick.stripTrailingZeros();
        String plain = value.toPlainString();
        return plain.length() <= 9 ? plain : Numbers.exact(value.doubleValue()).replace(".0e", "e");
    }
}
