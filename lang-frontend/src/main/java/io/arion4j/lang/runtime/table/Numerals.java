package io.arion4j.lang.runtime.table;

import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.table.DelimitedText.Row;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers of one data file. The decimal mark is found from the whole file, and is never guessed. */
public final class Numerals {
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d[\\d.,' ]*([eEdD][-+]?\\d+)?");
    private static final Pattern WITH_POINT = spelling("\\.", "[,' ]");
    private static final Pattern WITH_COMMA = spelling(",", "[.' ]");
    private static final Pattern SPECIAL = Pattern.compile("(?i)[-+]?inf(inity)?|nan");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");

    private final boolean decimalComma;

    private Numerals(boolean decimalComma) {
        this.decimalComma = decimalComma;
    }

    private static Pattern spelling(String mark, String group) {
        return Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}(" + group + "\\d{3}){1,6})(" + mark + "\\d*)?|" + mark
                + "\\d+)([eEdD][-+]?\\d+)?");
    }

    static boolean looksNumeric(String field) {
        return NUMERIC.matcher(plain(field)).matches();
    }

    /** The reader for a table. {@code mark} is the decimal mark that the script gave, or NUL. */
    public static Numerals of(String name, List<Row> rows, char mark) {
        if (mark != 0) {
            return new Numerals(mark == ',');
        }
        String point = null;
        String comma = null;
        String either = null;
        for (Row row : rows) {
            Meter.spend(row.fields().size());
            for (String field : row.fields()) {
                if (field.indexOf(',') < 0 && (point != null || field.indexOf('.') < 0)) {
                    continue;
                }
                boolean asPoint = WITH_POINT.matcher(plain(field)).matches();
                boolean asComma = WITH_COMMA.matcher(plain(field)).matches();
                String place = field + " on line " + row.line();
                point = point == null && asPoint && !asComma ? place : point;
                comma = comma == null && asComma && !asPoint ? place : comma;
                either = either == null && asComma && asPoint && field.contains(",") ? place : either;
            }
        }
        if (point != null && comma != null) {
            throw JuliaError.of(
                    name + " mixes decimal marks: it has " + point + " and " + comma, "write them all alike");
        }
        if (point == null && comma == null && either != null) {
            throw JuliaError.of(
                    name + " is ambiguous: the comma of " + either + " may mark decimals or thousands",
                    "pass decimal = ',' or decimal = '.'");
        }
        return new Numerals(comma != null);
    }

    /** A Long or a Double, or else the field itself. */
    public Object read(String field) {
        if (isPlain(field)) {
            return field.indexOf(decimalComma ? ',' : '.') < 0
                    ? (Object) Long.parseLong(field)
                    : (Object) Double.parseDouble(field.replace(',', '.'));
        }
        String text = plain(field);
        if (SPECIAL.matcher(text).matches()) {
            return text.equalsIgnoreCase("nan")
                    ? Double.NaN
                    : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (!(decimalComma ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
            return field;
        }
        String digits = text.replaceAll(decimalComma ? "[.' ]" : "[,' ]", "")
                .replace(',', '.')
                .replaceAll("[dD]", "e");
        return INTEGER.matcher(digits).matches()
                ? (Object) Long.parseLong(digits)
                : (Object) Double.parseDouble(digits);
    }

    /** Whether it is a few digits, perhaps with a minus sign and a decimal mark. Most fields are, and need no pattern. */
    private boolean isPlain(String field) {
        int digits = 0;
        int marks = 0;
        for (int i = field.startsWith("-") ? 1 : 0; i < field.length(); i++) {
            char c = field.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != (decimalComma ? ',' : '.') || ++marks > 1) {
                return false;
            }
        }
        return digits > 0 && (marks == 1 || digits <= 18);
    }

    private static String plain(String field) {
        return field.replace('−', '-').replace('–', '-').replace('’', '\'');
    }
}
