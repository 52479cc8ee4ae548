package io.arion4j.lang.runtime.symbolic;

import java.math.BigDecimal;

/** Floats as Julia prints them. */
public final class FloatText {
    private FloatText() {}

    /** The shortest digits that read back the same, without an exponent from 0.0001 up to a million. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        String java = Double.toString(value);
        double size = Math.abs(value);
        if (size >= 1e-4 && size < 1e-3) {
            return new BigDecimal(java).stripTrailingZeros().toPlainString();
        }
        if (size >= 1e6 && size < 1e7) {
            String digits = new BigDecimal(java)
                    .abs()
                    .stripTrailingZeros()
                    .unscaledValue()
                    .toString();
            return (value < 0 ? "-" : "") + digits.charAt(0) + "." + (digits.length() > 1 ? digits.substring(1) : "0")
                    + "e6";
        }
        return java.replace('E', 'e');
    }
}
