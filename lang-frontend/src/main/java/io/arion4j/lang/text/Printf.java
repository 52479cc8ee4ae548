package io.arion4j.lang.text;

import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C's format strings, as {@code @printf} takes them. Floats are rounded from their exact values, ties to even. */
public final class Printf {
    private static final Pattern DIRECTIVE = Pattern.compile("%([-+ 0#']*)(\\d{0,4})(?:\\.(\\d{0,4}))?[hlL]*(.?)");

    private Printf() {}

    public static String format(String format, List<Object> values) {
        StringBuilder text = new StringBuilder();
        Matcher directive = DIRECTIVE.matcher(format);
        int used = 0;
        while (directive.find()) {
            boolean percent = directive.group(4).equals("%");
            String piece = percent ? "%" : used < values.size() ? convert(directive, values.get(used)) : "";
            used += percent ? 0 : 1;
            directive.appendReplacement(text, Matcher.quoteReplacement(piece));
        }
        if (used != values.size()) {
            throw JuliaError.argument(
                    "the format has " + used + " places, but " + values.size() + " values were given");
        }
        return directive.appendTail(text).toString();
    }

    private static String convert(Matcher directive, Object value) {
        String flags = directive.group(1);
        int width = Integer.parseInt("0" + directive.group(2));
        int precision = directive.group(3) == null ? -1 : Integer.parseInt("0" + directive.group(3));
        String conversion = directive.group(4);
        String sign = "";
        String body;
        boolean zeros = false;
        if (conversion.equals("s") || conversion.equals("c")) {
            body = Show.print(value);
            body = precision < 0 ? body : body.substring(0, Math.min(precision, body.length()));
        } else {
            double number = Values.number(value);
            sign = Double.compare(number, 0.0) < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
            zeros = flags.contains("0") && Double.isFinite(number);
            body = Double.isFinite(number)
                    ? digits(
                            (value instanceof Long whole ? new BigDecimal(whole) : new BigDecimal(number)).abs(),
                            conversion,
                            precision)
                    : Show.repr(Math.abs(number));
        }
        int padding = Math.max(0, width - sign.length() - body.codePointCount(0, body.length()));
        if (flags.contains("-")) {
            return sign + body + " ".repeat(padding);
        }
        return zeros ? sign + "0".repeat(padding) + body : " ".repeat(padding) + sign + body;
    }

    private static String digits(BigDecimal size, String conversion, int precision) {
        int places = precision < 0 ? 6 : precision;
        return switch (conversion) {
            case "d", "i", "u" -> {
                String whole = fixed(size, 0);
                yield "0".repeat(Math.max(0, precision - whole.length())) + whole;
            }
            case "x" -> size.toBigInteger().toString(16);
            case "f", "F" -> fixed(size, places);
            case "e" -> scientific(size, places);
            case "g" -> general(size, Math.max(1, places));
            case "E", "G", "X" ->
                digits(size, conversion.toLowerCase(Locale.ROOT), precision).toUpperCase(Locale.ROOT);
            default ->
                throw JuliaError.argument("%" + conversion + " is not a supported format; write a percent sign as %%");
        };
    }

    private static String fixed(BigDecimal size, int places) {
        return size.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static String scientific(BigDecimal size, int places) {
        int exponent = exponent(size, places + 1);
        return fixed(size.scaleByPowerOfTen(-exponent), places)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String general(BigDecimal size, int significant) {
        int exponent = exponent(size, significant);
        String text = exponent < -4 || exponent >= significant
                ? scientific(size, significant - 1)
                : fixed(size, significant - 1 - exponent);
        return text.contains(".") ? text.replaceFirst("\\.?0*(?=e|$)", "") : text;
    }

    /** The power of ten of the first digit, after rounding to so many digits. */
    private static int exponent(BigDecimal size, int significant) {
        BigDecimal rounded = size.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        return size.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    }
}
