package io.arion4j.lang.runtime.table;

import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a data file into a rectangle of fields. It finds the delimiter, and skips empty rows and a title. */
public final class DelimitedText {
    /** In order of preference: a comma may also be a decimal mark, and a space part of a name. */
    private static final String DELIMITERS = "\t;,| ";

    /** The delimiter is found from about so many characters. */
    private static final int SAMPLE = 1 << 20;

    private static final Pattern DELIMITER_LINE = Pattern.compile("\"?sep=(.)\"?\\h*\\n");

    /** The fields of one record, the line on which it starts, and the places of the fields that are just two quotes. */
    public record Row(int line, List<String> fields, List<Integer> emptyStrings) {
        boolean isBlank() {
            for (String field : fields) {
                if (!field.isEmpty()) {
                    return false;
                }
            }
            return true;
        }

        long filled() {
            return fields.stream().filter(field -> !field.isEmpty()).count();
        }
    }

    /**
     * What the script says of the file.
     *
     * @param delimiter NUL if it is to be found; a space stands for any run of blanks
     * @param skipped how many lines to pass over first
     * @param comment what starts a comment, or the empty string
     */
    public record Format(char delimiter, int skipped, String comment) {}

    private final String name;
    private final String text;
    private final Format format;
    private final Consumer<String> warn;

    private DelimitedText(String name, String text, Format format, Consumer<String> warn) {
        this.name = name;
        this.text = text;
        this.format = format;
        this.warn = warn;
    }

    public static List<Row> read(String name, String text, Format format, Consumer<String> warn) {
        Matcher declared = DELIMITER_LINE.matcher(text);
        return declared.lookingAt()
                ? new DelimitedText(
                                name,
                                text,
                                new Format(declared.group(1).charAt(0), format.skipped() + 1, format.comment()),
                                warn)
                        .table()
                : new DelimitedText(name, text, format, warn).table();
    }

    private List<Row> table() {
        char delimiter = delimiter();
        List<Row> rows = split(text, delimiter);
        if (rows.isEmpty()) {
            throw JuliaError.of(name + " holds no data", "");
        }
        int width = usualWidth(rows);
        int first = 0;
        while (first < rows.size() - 1 && width > 1 && isTitle(rows.get(first), width)) {
            first++;
        }
        List<Row> body = rows.subList(first, rows.size());
        if (first > 0
                && delimiter == ','
                && body.stream().allMatch(row -> String.join(",", row.fields()).matches("-?\\d+(,\\d+)?"))) {
            throw JuliaError.of(
                    name + " is ambiguous: it may hold one column with decimal commas, or two columns under a title",
                    "pass delim = ';' for one column, or remove the title");
        }
        if (first > 0) {
            warn.accept(name + ": the table starts on line " + body.getFirst().line()
                    + "; what is above it is taken for a title");
        }
        return rectangle(body, width);
    }

    private static boolean isTitle(Row row, int width) {
        String first = row.fields().getFirst();
        return first.startsWith("#")
                ? row.fields().size() != width
                : !first.isEmpty()
                        && !Numerals.looksNumeric(first)
                        && (row.filled() == 1 || row.fields().size() < width - 1);
    }

    /** The rows, without the empty columns that a trailing delimiter leaves. */
    private List<Row> rectangle(List<Row> rows, int width) {
        int used = 0;
        for (Row row : rows) {
            int last = row.fields().size();
            while (row.fields().get(last - 1).isEmpty()) {
                last--;
            }
            if (last > width) {
                throw ragged(row, width);
            }
            used = Math.max(used, last);
        }
        List<Row> cut = new ArrayList<>();
        for (Row row : rows) {
            if (row.fields().size() < used) {
                throw ragged(row, used);
            }
            cut.add(
                    row.fields().size() == used
                            ? row
                            : new Row(row.line(), row.fields().subList(0, used), row.emptyStrings()));
        }
        return cut;
    }

    private JuliaError ragged(Row row, int width) {
        return JuliaError.of(
                name + ", line " + row.line() + ": this row has " + row.fields().size()
                        + (row.fields().size() == 1 ? " field" : " fields") + ", but the others have " + width,
                "complete or remove the row; a field that holds the delimiter, such as a decimal comma, needs quotes");
    }

    /** The delimiter that gives the most rows of one width. The script's own stands unless the file belies it. */
    private char delimiter() {
        char given = format.delimiter();
        if (given != 0 && DELIMITERS.indexOf(given) < 0) {
            return given;
        }
        char best = given == 0 ? ',' : given;
        double most = 0;
        int end = text.indexOf('\n', SAMPLE);
        String sample = end < 0 || format.skipped() > 1 ? text : text.substring(0, end);
        for (int k = 0; k < DELIMITERS.length(); k++) {
            char candidate = DELIMITERS.charAt(k);
            List<Row> rows = split(sample, candidate);
            int width = usualWidth(rows);
            long agreeing = width < 2
                    ? 0
                    : rows.stream().filter(row -> row.fields().size() == width).count();
            boolean unlikely = candidate != given && (candidate == ' ' || (candidate == ',' && given == ';'));
            if (agreeing > most && 2 * agreeing > rows.size() && !(unlikely && (most > 0 || given != 0))) {
                best = candidate;
                most = agreeing;
            }
        }
        if (given != 0 && best != given && !(given == ' ' && best == '\t')) {
            warn.accept(name + " is separated by " + Show.repr(best) + " rather than " + Show.repr(given)
                    + ", and is read that way");
        }
        return best;
    }

    private static int usualWidth(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            int width = row.fields().size();
            usual = counts.merge(width, 1, Integer::sum) >= counts.getOrDefault(usual, 0) ? width : usual;
        }
        return usual;
    }

    /** The records that are neither empty nor a Markdown fence. A quoted field may hold delimiters, line breaks and doubled quotes. */
    private List<Row> split(String text, char delimiter) {
        List<Row> rows = new ArrayList<>();
        FieldStore fields = new FieldStore();
        int first = 0;
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        List<Integer> emptyStrings = new ArrayList<>();
        int line = 1;
        int start = 1;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            boolean comment = !quoted && !format.comment().isEmpty() && text.startsWith(format.comment(), i);
            if ((line <= format.skipped() || comment) && c != '\n') {
                i = (text.indexOf('\n', i) < 0 ? text.length() : text.indexOf('\n', i)) - 1;
            } else if (c == '"' && quoted && text.startsWith("\"", i + 1)) {
                field.append(text.charAt(i++));
            } else if (c == '"' && (quoted || trim(field).isEmpty())) {
                quoted = !quoted;
                if (!quoted && field.isEmpty()) {
                    emptyStrings.add(fields.size() - first);
                }
            } else if (i == text.length()
                    || (!quoted && (c == '\n' || c == delimiter || (delimiter == ' ' && c == '\t')))) {
                if (delimiter != ' ' || !field.isEmpty()) {
                    fields.add(trim(field));
                }
                field.setLength(0);
                if (c == '\n') {
                    Row row = new Row(start, fields.from(first), List.copyOf(emptyStrings));
                    emptyStrings.clear();
                    if (!row.isBlank() && !row.fields().getFirst().startsWith("```")) {
                        rows.add(row);
                        Meter.spend(row.fields().size());
                    }
                    first = fields.size();
                    start = line + 1;
                }
            } else {
                field.append(c);
            }
            line += c == '\n' ? 1 : 0;
        }
        return rows;
    }

    private static String trim(CharSequence field) {
        return field.toString()
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
