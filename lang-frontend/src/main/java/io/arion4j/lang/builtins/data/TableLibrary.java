package io.arion4j.lang.builtins.data;

import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.builtins.base.FileLibrary;
import io.arion4j.lang.builtins.base.TextStream;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.table.DelimitedText;
import io.arion4j.lang.runtime.table.DelimitedText.Format;
import io.arion4j.lang.runtime.table.DelimitedText.Row;
import io.arion4j.lang.runtime.table.Numerals;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Generator;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** DelimitedFiles, CSV and the part of DataFrames that reading data needs. */
public final class TableLibrary {
    private TableLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "readdlm" -> TableLibrary::readMatrix;
            case "CSV.File" -> TableLibrary::readTable;
            case "CSV.read" ->
                a -> a.getOr(1, "") instanceof Builtin sink ? Callable.invoke(sink, readTable(a)) : readTable(a);
            case "DataFrame" -> TableLibrary::dataFrame;
            case "Tables.matrix" -> a -> a.get(0, DataFrame.class).toMatrix();
            case "nrow" -> a -> (long) a.get(0, DataFrame.class).rowCount();
            case "ncol" -> a -> (long) a.get(0, DataFrame.class).fields().size();
            case "names" ->
                a -> NdArray.collected(
                        List.copyOf(a.get(0, DataFrame.class).fields().keySet()));
            case "writedlm" ->
                Effects.procedure(a ->
                        FileLibrary.write(a.get(0), delimited(rows(a.array(1)), Show.print(a.getOr(2, "\t")))));
            case "CSV.write" ->
                a -> {
                    DataFrame table = a.get(1, DataFrame.class);
                    List<Object> rows = new ArrayList<>(table.items());
                    rows.addFirst(Tuple.of(List.copyOf(table.fields().keySet())));
                    FileLibrary.write(a.get(0), delimited(rows, Show.print(a.keyword("delim", ","))));
                    return a.get(0);
                };
            default -> null;
        };
    }

    private static String nameOf(Object source) {
        return source instanceof TextStream ? "the data" : Show.print(source);
    }

    private static List<Row> read(Object source, Format format) {
        return DelimitedText.read(nameOf(source), FileLibrary.text(source), format, ArionContext.get()::warn);
    }

    private static char character(Object value) {
        String text = Show.print(value);
        if (text.length() != 1) {
            throw Values.expected("one character", value, "");
        }
        return text.charAt(0);
    }

    /** {@code readdlm(source, [delimiter], [T]; header, skipstart, comments, comment_char)}. */
    private static Object readMatrix(Arguments a) {
        Object source = a.get(0);
        char delimiter = a.getOr(1, "") instanceof Character given ? given : ' ';
        Type wanted = a.from(1).stream()
                .filter(Type.class::isInstance)
                .map(Type.class::cast)
                .findFirst()
                .orElse(Type.ANY);
        Object commentMark = a.keyword("comment_char", '#');
        int skipped = Limits.elements((double) Values.integer(a.keyword("skipstart", 0L)));
        List<Row> rows =
                read(source, new Format(delimiter, skipped, a.flag("comments", false) ? Show.print(commentMark) : ""));
        boolean header = a.flag("header", false);
        List<Row> body = rows.subList(header ? 1 : 0, rows.size());
        Numerals numerals = Numerals.of(nameOf(source), body, character(a.keyword("decimal", '\0')));
        int width = rows.getFirst().fields().size();
        // A first row without a single number holds titles.
        boolean titled =
                !header && rows.getFirst().fields().stream().map(numerals::read).noneMatch(Values::isNumber);
        List<Object> cells = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            for (Row row : body) {
                Object cell = wanted.equals(Type.STRING)
                        ? row.fields().get(j)
                        : numerals.read(row.fields().get(j));
                if (wanted.isNumeric() && !Values.isNumber(cell)) {
                    throw JuliaError.of(
                            notANumber(source, row, j),
                            row.equals(rows.getFirst()) ? "if it is a header, pass header = true" : "");
                }
                cells.add(cell);
            }
            Meter.spend(body.size());
            if (!wanted.isNumeric()) {
                warnOfStrayText(source, body.subList(titled ? 1 : 0, body.size()), j, numerals, List.of());
            }
        }
        Type type = wanted.equals(Type.ANY) && cells.stream().allMatch(Values::isNumber) ? Type.FLOAT : wanted;
        NdArray matrix = new NdArray(type, cells, body.size(), width);
        return header
                ? Tuple.of(List.of(matrix, NdArray.collected(rows.getFirst().fields(), 1, width)))
                : matrix;
    }

    /** {@code CSV.File(source; header, skipto, delim, decimal, comment, missingstring, normalizenames, limit)}. */
    private static DataFrame readTable(Arguments a) {
        Object source = a.get(0);
        Object header = a.keyword("header", 1L);
        long headerLine = Values.isInteger(header) ? Values.integer(header) : 0;
        long dataLine = Values.integer(a.keyword("skipto", 0L));
        char delimiter = character(a.keyword("delim", '\0'));
        if (delimiter == ' ') {
            a.allow("ignorerepeated");
        }
        int skipped = Limits.elements((double) (headerLine > 0 ? headerLine : dataLine) - 1);
        List<Row> rows =
                read(source, new Format(delimiter, Math.max(0, skipped), Show.print(a.keyword("comment", ""))));
        List<Row> body = rows.stream()
                .skip(headerLine > 0 ? 1 : 0)
                .filter(row -> row.line() >= dataLine)
                .limit(Math.max(0, Values.integer(a.keyword("limit", Long.MAX_VALUE))))
                .toList();
        Numerals numerals = Numerals.of(nameOf(source), body, character(a.keyword("decimal", '\0')));
        Object missing = a.keyword("missingstring", "");
        List<Object> absent = Values.isArray(missing) ? Values.items(missing) : List.of(missing, "");
        List<?> names =
                headerLine > 0 ? rows.getFirst().fields() : Values.isArray(header) ? Values.items(header) : List.of();
        boolean normalize = a.flag("normalizenames", false);
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int j = 0; j < rows.getFirst().fields().size(); j++) {
            String name = j < names.size() && !Show.print(names.get(j)).isEmpty()
                    ? Show.print(names.get(j))
                    : "Column" + (j + 1);
            name = normalize ? name.replaceAll("[^\\p{L}\\p{N}_]+", "_") : name;
            warnOfStrayText(source, body, j, numerals, absent);
            columns.put(columns.containsKey(name) ? name + "_" + j : name, column(body, j, numerals, absent));
        }
        return new DataFrame(columns);
    }

    /** Numbers if every field that is present is one, and otherwise text. */
    private static NdArray column(List<Row> rows, int j, Numerals numerals, List<Object> absent) {
        List<Object> cells = new ArrayList<>(rows.size());
        Meter.spend(rows.size());
        for (Row row : rows) {
            String field = row.fields().get(j);
            cells.add(absent.contains(field) ? Singleton.MISSING : numerals.read(field));
        }
        Type type = Type.common(
                cells.stream().filter(cell -> cell != Singleton.MISSING).toList(), true);
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) != Singleton.MISSING
                    || (!type.isNumeric() && rows.get(i).emptyStrings().contains(j))) {
                cells.set(
                        i,
                        type.isNumeric()
                                ? type.convert(cells.get(i))
                                : rows.get(i).fields().get(j));
            }
        }
        return NdArray.collected(cells);
    }

    /** A column of numbers with some text in it would fail only later, far from the cause. */
    private static void warnOfStrayText(Object source, List<Row> rows, int j, Numerals numerals, List<Object> absent) {
        List<Row> stray = rows.stream()
                .filter(row -> !absent.contains(row.fields().get(j))
                        && numerals.read(row.fields().get(j)) instanceof String)
                .toList();
        if (!stray.isEmpty()
                && (2 * stray.size() <= rows.size()
                        || stray.getFirst().fields().get(j).matches("\\W{0,2}\\d[\\d.,]* ?\\W{0,2}"))) {
            ArionContext.get().warn(notANumber(source, stray.getFirst(), j) + ", so that column holds text");
        }
    }

    private static String notANumber(Object source, Row row, int j) {
        return nameOf(source) + ", line " + row.line() + ": "
                + Show.brief(row.fields().get(j)) + " in column " + (j + 1) + " is not a number";
    }

    /** From a table, from a matrix and its names, from {@code name = column} keywords, or from {@code name => column} pairs. */
    private static DataFrame dataFrame(Arguments a) {
        Map<String, Object> columns = new LinkedHashMap<>(a.keywords());
        if (a.size() == 2 && a.get(0) instanceof NdArray matrix) {
            for (long j = 1; j <= matrix.extent(1); j++) {
                Object name = a.get(1) instanceof Symbol ? "x" + j : Indexing.get(a.get(1), new Object[] {j});
                columns.put(Show.print(name), matrix.getIndex(new Object[] {Singleton.COLON, j}));
            }
            return new DataFrame(columns);
        }
        for (Object part : a.from(0)) {
            switch (part instanceof Generator generator ? generator.collect() : part) {
                case DataFrame table -> columns.putAll(table.fields());
                case Pair pair -> columns.put(Show.print(pair.first()), pair.second());
                case Dict dict -> columns.putAll(new TreeMap<>(dict.byName()));
                case Tuple named when !named.names().isEmpty() -> columns.putAll(named.fields());
                case NdArray list
                when list.items().stream().allMatch(Pair.class::isInstance) ->
                    columns.putAll(
                            Dict.of(list.items().stream().map(Pair.class::cast).toList())
                                    .byName());
                case NdArray rows ->
                    columns.putAll(DataFrame.ofRows(rows.items()).fields());
                default -> throw a.mismatch("give the columns as name = values");
            }
        }
        return DataFrame.copying(columns);
    }

    private static List<Object> rows(NdArray array) {
        return array.rank() == 1
                ? array.items().stream()
                        .map(row -> row instanceof String ? Tuple.of(List.of(row)) : row)
                        .toList()
                : LongStream.rangeClosed(1, array.extent(0))
                        .mapToObj(i -> array.getIndex(new Object[] {i, Singleton.COLON}))
                        .toList();
    }

    private static String delimited(List<Object> rows, String delimiter) {
        StringBuilder text = new StringBuilder();
        for (Object row : rows) {
            text.append(Values.items(row).stream()
                    .map(cell -> cell == Singleton.MISSING ? "" : Show.print(cell))
                    .map(cell -> cell.contains(delimiter) || cell.contains("\"") || cell.contains("\n")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(delimiter, "", "\n")));
        }
        return text.toString();
    }
}
