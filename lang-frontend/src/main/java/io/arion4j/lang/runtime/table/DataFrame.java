package io.arion4j.lang.runtime.table;

import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Concatenation;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import io.arion4j.lang.text.Printf;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A table of named columns, as {@code CSV.read} gives. Iterating it gives each row as a named tuple of its cells. */
public final class DataFrame implements Container {
    private final Map<String, Object> columns = new LinkedHashMap<>();

    public DataFrame(Map<String, Object> initial) {
        initial.forEach(this::setField);
    }

    /** A table of copies of the columns. A value that is not an array fills its column. */
    public static DataFrame copying(Map<String, Object> given) {
        int rows = given.values().stream()
                .filter(Values::isArray)
                .mapToInt(column -> Values.items(column).size())
                .findFirst()
                .orElse(1);
        DataFrame table = new DataFrame(Map.of());
        given.forEach((name, column) -> table.setField(
                name,
                Values.isArray(column)
                        ? Values.array(column).copy()
                        : NdArray.filled(Type.ofValue(column), column, rows)));
        return table;
    }

    /** A table of rows that have the same fields. */
    public static DataFrame ofRows(List<Object> rows) {
        DataFrame table = new DataFrame(Map.of());
        if (!rows.isEmpty()
                && !(rows.getFirst() instanceof JuliaObject first
                        && !first.fields().isEmpty())) {
            throw Values.expected("a named tuple as a row", rows.getFirst(), "");
        }
        for (String name : rows.isEmpty()
                ? Set.<String>of()
                : ((JuliaObject) rows.getFirst()).fields().keySet()) {
            table.setField(
                    name,
                    NdArray.vector(
                            rows.stream().map(row -> Fields.get(row, name)).toList()));
        }
        return table;
    }

    /** The columns of several tables, whose names must differ. */
    public static DataFrame sideBySide(List<Object> tables) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (Object part : tables) {
            if (!(part instanceof DataFrame table)) {
                throw Values.expected("a table", part, "");
            }
            table.columns.forEach((name, column) -> {
                if (all.put(name, column) != null) {
                    throw JuliaError.argument("two tables have a column " + name);
                }
            });
        }
        return copying(all);
    }

    /** Takes over another table's columns. */
    public DataFrame become(DataFrame other) {
        columns.clear();
        columns.putAll(other.columns);
        return this;
    }

    /** The columns that a name, a number, a list, a colon or a {@code Not} stands for. */
    public List<String> names(Object selection) {
        if (selection instanceof Struct not && not.is("Not")) {
            List<String> skipped = names(Fields.get(not, "skip"));
            return columns.keySet().stream()
                    .filter(name -> !skipped.contains(name))
                    .toList();
        }
        List<String> names = selection == Singleton.COLON
                ? List.copyOf(columns.keySet())
                : (Values.isArray(selection) ? Values.items(selection) : List.of(selection))
                        .stream().map(this::columnName).toList();
        names.forEach(name -> Fields.get(this, name));
        return names;
    }

    /** Some rows, counted from 0, whose cells are this table's own. */
    public DataFrame view(List<Integer> rows) {
        int[] offsets = rows.stream().mapToInt(Integer::intValue).toArray();
        DataFrame part = new DataFrame(Map.of());
        columns.forEach(
                (name, column) -> part.setField(name, Values.array(column).view(offsets, offsets.length)));
        return part;
    }

    /** The long form: the other columns, with a row for each {@code variable} among the selected ones and its {@code value}. */
    public DataFrame stacked(Object selection) {
        List<String> measured = names(selection);
        List<Object> rows = new ArrayList<>();
        for (String name : measured) {
            for (Object row : items()) {
                Map<String, Object> cells = new LinkedHashMap<>(((Tuple) row).fields());
                cells.keySet().removeAll(measured);
                cells.put("variable", name);
                cells.put("value", Fields.get(row, name));
                rows.add(Tuple.named(cells));
                Limits.elements(rows.size());
            }
        }
        return ofRows(rows);
    }

    public int rowCount() {
        return columns.isEmpty()
                ? 0
                : Values.items(columns.values().iterator().next()).size();
    }

    public NdArray toMatrix() {
        return Concatenation.horizontal(List.copyOf(columns.values()));
    }

    /** Appends a row, given as a named tuple or in the order of the columns. */
    public void addRow(Object row) {
        if (columns.isEmpty()) {
            become(ofRows(List.of(row)));
            return;
        }
        List<Object> values = row instanceof Dict dict
                ? columns.keySet().stream()
                        .map(name -> Fields.get(Tuple.named(dict.byName()), name))
                        .toList()
                : row instanceof Tuple named && !named.names().isEmpty()
                        ? columns.keySet().stream()
                                .map(name -> Fields.get(named, name))
                                .toList()
                        : Values.items(row);
        if (values.size() != columns.size()) {
            throw JuliaError.dimensions(
                    "the row has " + values.size() + " values, but the table has " + columns.size() + " columns");
        }
        int next = 0;
        for (Object column : columns.values()) {
            Values.array(column).insert(Values.array(column).size(), values.get(next++));
        }
    }

    @Override
    public List<Object> items() {
        return LongStream.rangeClosed(1, rowCount())
                .mapToObj(row -> getIndex(new Object[] {row, Singleton.COLON}))
                .toList();
    }

    @Override
    public Object getIndex(Object[] indices) {
        if (indices.length == 1 && !(indices[0] instanceof Long)) {
            return Fields.get(this, columnName(indices[0]));
        }
        if (indices.length != 2) {
            throw JuliaError.argument("index a table by row and column, as in df[1, :t] or df[!, :t]");
        }
        if (indices[1] != Singleton.COLON && !Values.isArray(indices[1]) && !(indices[1] instanceof Struct)) {
            return part(indices[0], columnName(indices[1]));
        }
        if (indices[0] instanceof Long) {
            List<String> names = names(indices[1]);
            return new Tuple(
                    new Tuple.Cells(
                            names.stream().map(name -> Fields.get(this, name)).toList(), indices[0]),
                    names);
        }
        Map<String, Object> parts = new LinkedHashMap<>();
        for (String column : names(indices[1])) {
            parts.put(column, part(indices[0], column));
        }
        return new DataFrame(parts);
    }

    private Object part(Object rows, String column) {
        return isWholeColumn(rows)
                ? Fields.get(this, column)
                : Indexing.get(Fields.get(this, column), new Object[] {rows});
    }

    /** Whether a row index is the {@code !} of {@code df[!, :t]}. */
    public static boolean isWholeColumn(Object rows) {
        return rows instanceof Builtin function && function.name().equals("!");
    }

    private String columnName(Object column) {
        return Show.print(
                column instanceof Long
                        ? NdArray.collected(List.copyOf(columns.keySet())).getIndex(new Object[] {column})
                        : column);
    }

    @Override
    public void setIndex(Object[] indices, Object value) {
        if (indices.length != 2) {
            throw JuliaError.argument("index a table by row and column");
        }
        if (indices[1] == Singleton.COLON || Values.isArray(indices[1])) {
            throw JuliaError.unsupported("assigning to several columns at once", "assign each by its name");
        }
        if (isWholeColumn(indices[0]) || indices[0] == Singleton.COLON) {
            setField(columnName(indices[1]), value);
        } else {
            Indexing.set(Fields.get(this, columnName(indices[1])), new Object[] {indices[0]}, value);
        }
    }

    @Override
    public Object edgeIndex(boolean end, int axis, int count) {
        return (long) (!end ? 1 : axis == 0 ? rowCount() : columns.size());
    }

    @Override
    public Map<String, Object> fields() {
        return columns;
    }

    @Override
    public void setField(String name, Object value) {
        NdArray column = Values.array(value);
        if (!columns.isEmpty() && column.size() != rowCount()) {
            throw JuliaError.dimensions(
                    "column " + name + " has " + column.size() + " values, but the table has " + rowCount() + " rows");
        }
        columns.put(name, column);
    }

    @Override
    public Type type() {
        return Type.of("DataFrame");
    }

    @Override
    public String show() {
        List<String> lines = new ArrayList<>(List.of(" Row │", "     │", "─────┼"));
        for (int row = 1; row <= rowCount(); row++) {
            lines.add(Printf.format("%4d │", List.of((long) row)));
        }
        String gap = " ";
        for (Map.Entry<String, Object> entry : columns.entrySet()) {
            NdArray column = Values.array(entry.getValue());
            List<String> cells =
                    new ArrayList<>(List.of(entry.getKey(), column.elementType().show(), ""));
            column.items().forEach(item -> cells.add(item instanceof String text ? text : Show.compact(item)));
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < lines.size(); i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                String cell = gap
                        + (i > 2 && column.elementType().isNumeric() ? padding + cells.get(i) : cells.get(i) + padding);
                lines.set(i, lines.get(i) + (i == 2 ? cell.replace(' ', '─') : cell));
            }
            gap = "  ";
        }
        lines.set(2, lines.get(2) + "─");
        return lines.stream()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n", rowCount() + "×" + columns.size() + " DataFrame\n", ""));
    }
}
