package io.arion4j.lang.builtins.data;

import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Equality;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** DataFrames' joins. The rows keep the order of the left table, and the unmatched ones of the right follow. */
public final class JoinLibrary {
    private static final int UNMATCHED = -1;

    private final DataFrame left;
    private final DataFrame right;
    private final List<String> leftKeys = new ArrayList<>();
    private final List<String> rightKeys = new ArrayList<>();

    // For each row of the result, its row in each table.
    private final List<Integer> fromLeft = new ArrayList<>();
    private final List<Integer> fromRight = new ArrayList<>();

    /** {@code on} lists the keys. One whose names differ is a pair of them. */
    private JoinLibrary(DataFrame left, DataFrame right, Object on) {
        this.left = left;
        this.right = right;
        for (Object key : Values.isArray(on) ? Values.items(on) : List.of(on)) {
            leftKeys.addAll(left.names(key instanceof Pair pair ? pair.first() : key));
            rightKeys.addAll(right.names(key instanceof Pair pair ? pair.second() : key));
        }
    }

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "innerjoin", "leftjoin", "rightjoin", "outerjoin", "semijoin", "antijoin", "crossjoin" ->
                a -> {
                    Object on = name.equals("crossjoin") ? NdArray.collected(List.of()) : a.keyword("on");
                    if (on == null) {
                        throw JuliaError.argument(name + " needs the keyword on");
                    }
                    boolean renames = a.flag("makeunique", false);
                    DataFrame joined = a.get(0, DataFrame.class);
                    for (int k = 1; k < Math.max(2, a.size()); k++) {
                        joined = new JoinLibrary(joined, a.get(k, DataFrame.class), on)
                                .join(name.replace("join", ""), renames);
                    }
                    return joined;
                };
            case "leftjoin!" ->
                a -> a.get(0, DataFrame.class).become((DataFrame)
                        Objects.requireNonNull(function("leftjoin")).call(a));
            default -> null;
        };
    }

    private DataFrame join(String kind, boolean renames) {
        boolean filters = kind.equals("semi") || kind.equals("anti");
        match(kind, filters);
        Map<String, Object> columns = new LinkedHashMap<>();
        for (String name : left.fields().keySet()) {
            List<Object> cells = cells(left, name, fromLeft);
            if (leftKeys.contains(name)) {
                List<Object> others = cells(right, rightKeys.get(leftKeys.indexOf(name)), fromRight);
                IntStream.range(0, cells.size())
                        .filter(i -> fromLeft.get(i) == UNMATCHED)
                        .forEach(i -> cells.set(i, others.get(i)));
            }
            columns.put(name, NdArray.collected(cells));
        }
        for (String name : right.fields().keySet()) {
            if (!filters && !rightKeys.contains(name)) {
                String unique = name;
                for (int copy = 1; columns.containsKey(unique); copy++) {
                    unique = name + "_" + copy;
                }
                if (!renames && !unique.equals(name)) {
                    throw JuliaError.argument(
                            "both tables have a column " + name + "; rename one, or pass makeunique = true");
                }
                columns.put(unique, NdArray.collected(cells(right, name, fromRight)));
            }
        }
        return new DataFrame(columns);
    }

    private void match(String kind, boolean filters) {
        Map<Object, List<Integer>> byKey = new HashMap<>();
        for (int i = 0; i < right.rowCount(); i++) {
            byKey.computeIfAbsent(Equality.key(FrameLibrary.keyOf(right, rightKeys, i)), _ -> new ArrayList<>())
                    .add(i);
        }
        for (int i = 0; i < left.rowCount(); i++) {
            List<Integer> matches = byKey.getOrDefault(Equality.key(FrameLibrary.keyOf(left, leftKeys, i)), List.of());
            boolean alone = filters
                    ? matches.isEmpty() == kind.equals("anti")
                    : matches.isEmpty() && (kind.equals("left") || kind.equals("outer"));
            for (int match : alone ? List.of(UNMATCHED) : filters ? List.<Integer>of() : matches) {
                add(i, match);
            }
        }
        if (kind.equals("right") || kind.equals("outer")) {
            Set<Integer> matched = new HashSet<>(fromRight);
            IntStream.range(0, right.rowCount())
                    .filter(i -> !matched.contains(i))
                    .forEach(i -> add(UNMATCHED, i));
        }
    }

    private void add(int leftRow, int rightRow) {
        Limits.elements(fromLeft.size() + 1.0);
        Meter.spend(1);
        fromLeft.add(leftRow);
        fromRight.add(rightRow);
    }

    private static List<Object> cells(DataFrame table, String name, List<Integer> rows) {
        List<Object> column = Values.items(Fields.get(table, name));
        return rows.stream()
                .map(i -> i == UNMATCHED ? Singleton.MISSING : column.get(i))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
