package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.runtime.symbolic.ExpressionText;
import io.arion4j.lang.runtime.symbolic.FloatText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Values as Julia prints them. */
public final class Show {
    private static final int BRIEF_LENGTH = 60;

    private Show() {}

    /** The text of {@code print} and of interpolation. */
    public static String print(Object value) {
        if (value instanceof JuliaObject object) {
            return object.print();
        }
        return value instanceof String || value instanceof Character ? value.toString() : repr(value);
    }

    /** The text of {@code repr}, also used within collections. */
    public static String repr(Object value) {
        if (value instanceof Double number) {
            return FloatText.of(number);
        } else if (value instanceof JuliaObject object) {
            return object.show();
        } else if (value instanceof String text) {
            return '"' + escape(text).replace("\"", "\\\"").replace("$", "\\$") + '"';
        } else if (value instanceof Character character) {
            return "'" + escape(character.toString()) + "'";
        }
        return value instanceof Expr expression ? ExpressionText.of(expression) : value.toString();
    }

    /** The text that the REPL shows. */
    public static String display(Object value) {
        return value instanceof JuliaObject object ? object.display() : repr(value);
    }

    /** As {@link #repr}, with six significant digits, as in a table. */
    public static String compact(Object value) {
        return value instanceof Double number && Double.isFinite(number) && number != 0
                ? FloatText.of(BigDecimal.valueOf(number)
                        .round(new MathContext(6, RoundingMode.HALF_EVEN))
                        .doubleValue())
                : repr(value);
    }

    /** As {@link #repr}, cut short for a message. */
    public static String brief(Object value) {
        String text = repr(value).replace('\n', ' ');
        return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "…";
    }

    public static String list(Iterable<?> values) {
        StringJoiner text = new StringJoiner(", ");
        for (Object value : values) {
            Limits.text(text.add(repr(value)).length());
        }
        return text.toString();
    }

    /** Julia's {@code string(values...)}. */
    public static String concatenate(Iterable<?> values) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            Limits.text(text.append(print(value)).length());
        }
        return text.toString();
    }

    /** The type of a value, with affine and quadratic expressions told from others. */
    public static Type typeOf(Object value) {
        return value instanceof Expr expression ? Type.of(ExpressionText.typeName(expression)) : Type.ofValue(value);
    }

    /** Whether values of a type show it by their own text, so that a collection of them need not name it. */
    static boolean isImplied(Type type) {
        return switch (type.name()) {
            case "Int64", "Float64", "String", "Char", "Symbol" -> true;
            case "Vector", "Matrix", "Tuple", "Pair", "Dict" ->
                type.parameters().stream().allMatch(p -> p instanceof Type t && isImplied(t));
            default -> false;
        };
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replace("\r", "\\r");
    }
}
