package io.arion4j.lang.builtins.data;

import io.arion4j.lang.builtins.base.IterationLibrary;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** DataFrames' verbs: choosing, sorting and grouping. */
public final class FrameLibrary {

    private FrameLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Not" -> a -> Struct.of(name, "skip", a.size() == 1 ? a.get(0) : NdArray.collected(a.from(0)));
            case "ByRow" -> a -> new Broadcast(a.get(0));
            case "select" -> a -> derive(table(a), new LinkedHashMap<>(), a.from(1));
            case "transform" ->
                a -> a.get(0) instanceof Groups groups
                        ? transform(groups, a.from(1))
                        : derive(table(a), new LinkedHashMap<>(table(a).fields()), a.from(1));
            case "combine" ->
                a -> a.get(0) instanceof Groups groups
                        ? combine(groups, a.from(1))
                        : a.getOr(1, 0L) instanceof Groups groups
                                ? combine(groups, List.of(a.get(0)))
                                : derive(table(a), new LinkedHashMap<>(), a.from(1));
            case "subset" ->
                a -> {
                    List<Object> tests = List.copyOf(derive(table(a), new LinkedHashMap<>(), a.from(1))
                            .fields()
                            .values());
                    return rows(
                            table(a),
                            IntStream.range(0, table(a).rowCount())
                                    .filter(i -> tests.stream()
                                            .allMatch(test -> Values.truth(
                                                    Values.items(test).get(i))))
                                    .boxed()
                                    .toList());
                };
            case "rename" ->
                a -> rename(table(a), a.size() == 2 && !(a.get(1) instanceof Pair) ? a.items(1) : a.from(1));
            case "mapcols" ->
                a -> {
                    Map<String, Object> columns =
                            new LinkedHashMap<>(a.get(1, DataFrame.class).fields());
                    columns.replaceAll((_, column) -> Callable.invoke(a.get(0), column));
                    return DataFrame.copying(columns);
                };
            case "dropmissing" ->
                a -> {
                    List<String> checked = table(a).names(a.getOr(1, Singleton.COLON));
                    return IterationLibrary.filter(
                            (Callable) row -> checked.stream()
                                    .noneMatch(column -> Fields.get(row.get(0), column) == Singleton.MISSING),
                            table(a));
                };
            case "insertcols" -> FrameLibrary::insert;
            case "groupby" ->
                a -> {
                    List<String> keys = table(a).names(a.get(1));
                    // Unless it is told otherwise, DataFrames groups integers in their order.
                    boolean whole = keys.stream()
                            .allMatch(key -> Values.items(Fields.get(table(a), key)).stream()
                                    .allMatch(Values::isInteger));
                    return group(table(a), keys, a.keyword("sort") instanceof Boolean sorted ? sorted : whole);
                };

            case "select!", "transform!", "subset!", "rename!", "insertcols!", "dropmissing!" ->
                a -> (a.get(0) instanceof Groups groups ? groups.parent() : table(a)).become((DataFrame)
                        Objects.requireNonNull(function(name.replace("!", ""))).call(a));
            case "Tables.rowtable", "Tables.rows" ->
                a -> a.get(0) instanceof NdArray rows
                        ? rows
                        : NdArray.collected(DataFrame.copying(table(a).fields()).items());
            case "Tables.columntable", "Tables.columns" -> a -> Tuple.named(table(a).fields());
            case "rowtable" -> FrameLibrary::rowTable;
            default -> null;
        };
    }

    private static DataFrame table(Arguments a) {
        return a.get(0, DataFrame.class);
    }

    private static DataFrame rows(DataFrame table, List<Integer> offsets) {
        return (DataFrame) table.getIndex(new Object[] {
            NdArray.collected(offsets.stream().map(i -> i + 1L).toList()), Singleton.COLON
        });
    }

    static Tuple keyOf(DataFrame table, List<String> keys, int row) {
        return Tuple.of(keys.stream()
                .map(key -> Values.items(Fields.get(table, key)).get(row))
                .toList());
    }

    /** Adds to {@code columns} what each specification gives: some columns, {@code nrow}, or {@code source => f => name}. */
    private static DataFrame derive(DataFrame table, Map<String, Object> columns, List<Object> specifications) {
        for (Object specification : specifications) {
            switch (specification) {
                case Callable function -> {
                    Object result = Callable.invoke(function, table);
                    columns.putAll(
                            result instanceof JuliaObject named
                                            && !named.fields().isEmpty()
                                    ? named.fields()
                                    : Map.of(function instanceof Builtin ? Show.print(function) : "x1", result));
                }
                case NdArray rules
                when rules.items().stream().allMatch(Pair.class::isInstance) ->
                    rules.items()
                            .forEach(rule -> columns.putAll(derive(table, new LinkedHashMap<>(), List.of(rule))
                                    .fields()));
                case Pair named
                when named.first() instanceof Callable ->
                    columns.put(Show.print(named.second()), Callable.invoke(named.first(), table));
                case Pair rule -> compute(table, columns, table.names(rule.first()), rule.second());
                default -> table.names(specification).forEach(each -> columns.put(each, Fields.get(table, each)));
            }
        }
        return DataFrame.copying(columns);
    }

    /** {@code how} is a function, a function paired with a name, or a new name. */
    private static void compute(DataFrame table, Map<String, Object> columns, List<String> sources, Object how) {
        Object[] inputs = sources.stream().map(each -> Fields.get(table, each)).toArray();
        switch (how) {
            case Pair named -> columns.put(Show.print(named.second()), Callable.invoke(named.first(), inputs));
            case Callable function -> {
                String label = Show.print(function instanceof Broadcast byRow ? byRow.function() : function)
                        .replace("#anonymous", "function");
                columns.put(String.join("_", sources) + "_" + label, Callable.invoke(function, inputs));
            }
            default ->
                columns.put(
                        Show.print(how),
                        inputs.length == 1 ? inputs[0] : Fields.get(table, String.join(", ", sources)));
        }
    }

    private static Groups group(DataFrame table, List<String> keys, boolean sorted) {
        Map<Object, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < table.rowCount(); i++) {
            members.computeIfAbsent(Equality.key(keyOf(table, keys, i)), _ -> new ArrayList<>())
                    .add(i);
        }
        List<List<Integer>> groups = new ArrayList<>(members.values());
        if (sorted) {
            groups.sort(Comparator.comparing(group -> keyOf(table, keys, group.getFirst()), Comparison::order));
        }
        return new Groups(
                table, keys, groups, groups.stream().<Object>map(table::view).toList());
    }

    private static DataFrame combine(Groups groups, List<Object> specifications) {
        List<Object> rows = new ArrayList<>();
        for (Object group : groups.items()) {
            Map<String, Object> columns = new LinkedHashMap<>();
            groups.names()
                    .forEach(key -> columns.put(
                            key, Values.items(Fields.get(group, key)).getFirst()));
            rows.addAll(derive((DataFrame) group, columns, specifications).items());
        }
        return DataFrame.ofRows(rows);
    }

    /** Each group's results go back to the rows that it came from. */
    private static DataFrame transform(Groups groups, List<Object> specifications) {
        Map<Integer, Object> rows = new TreeMap<>();
        for (int g = 0; g < groups.items().size(); g++) {
            DataFrame group = (DataFrame) groups.items().get(g);
            List<Object> derived = derive(group, new LinkedHashMap<>(group.fields()), specifications)
                    .items();
            for (int i = 0; i < derived.size(); i++) {
                rows.put(groups.rows().get(g).get(i), derived.get(i));
            }
        }
        return DataFrame.ofRows(List.copyOf(rows.values()));
    }

    /** By pairs of an old and a new name, or by all the new names in order. */
    private static DataFrame rename(DataFrame table, List<Object> changes) {
        List<String> old = table.names(Singleton.COLON);
        List<String> names = new ArrayList<>(old);
        for (int k = 0; k < changes.size(); k++) {
            Pair change = changes.get(k) instanceof Pair pair ? pair : new Pair(k + 1L, changes.get(k));
            names.set(old.indexOf(table.names(change.first()).getFirst()), Show.print(change.second()));
        }
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int j = 0; j < old.size(); j++) {
            if (columns.put(names.get(j), Fields.get(table, old.get(j))) != null) {
                throw JuliaError.argument("two columns would be named " + names.get(j));
            }
        }
        return DataFrame.copying(columns);
    }

    /** {@code insertcols(table, [place], name => values, ...)}. */
    private static DataFrame insert(Arguments a) {
        List<Pair> parts = new ArrayList<>(Dict.ofKeywords(table(a).fields()).pairs());
        boolean placed = a.get(1) instanceof Long;
        int place = placed ? Math.clamp(a.integer(1) - 1, 0, parts.size()) : parts.size();
        for (int k = placed ? 2 : 1; k < a.size(); k++) {
            parts.add(place++, a.get(k, Pair.class));
        }
        Map<String, Object> columns = new LinkedHashMap<>();
        for (Pair part : parts) {
            if (columns.put(Show.print(part.first()), part.second()) != null) {
                throw JuliaError.argument("there is a column " + Show.print(part.first()) + " already");
            }
        }
        return DataFrame.copying(columns);
    }

    /** JuMP's {@code Containers.rowtable([f,] container; header)}: a named tuple of the indices and the value of each element. */
    private static NdArray rowTable(Arguments a) {
        Object container = a.get(a.size() - 1);
        List<Object> values = Values.items(a.size() == 2 ? Broadcast.apply(a.get(0), container) : container);
        List<Object> indices = IterationLibrary.indices(container);
        Object header = a.keyword("header");
        List<Object> rows = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            boolean single = container instanceof AxisArray keyed
                    ? keyed.axes().size() == 1
                    : Values.array(container).rank() == 1;
            List<Object> cells = new ArrayList<>(single ? List.of(indices.get(k)) : Values.items(indices.get(k)));
            cells.add(values.get(k));
            List<String> names = header == null
                    ? IntStream.rangeClosed(1, cells.size())
                            .mapToObj(j -> j == cells.size() ? "y" : "x" + j)
                            .toList()
                    : Values.items(header).stream().map(Show::print).toList();
            if (names.size() != cells.size()) {
                throw JuliaError.dimensions("the header needs " + cells.size() + " names");
            }
            rows.add(new Tuple(cells, names));
        }
        return NdArray.collected(rows);
    }
}
