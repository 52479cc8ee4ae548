package io.arion4j.lang.builtins.data;

import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQLite and DBInterface, for reading. A query gives a DataFrame. */
public final class DatabaseLibrary {
    private DatabaseLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "SQLite.DB" ->
                a -> {
                    if (a.size() == 0) {
                        throw JuliaError.unsupported(
                                "a database in memory", "a database can only be read, from a file");
                    }
                    return Database.open(a.text(0));
                };
            case "DBInterface.execute", "SQLite.execute" ->
                a -> database(a).query(a.text(1), a.size() > 2 ? parameters(a.get(2)) : List.of());
            case "SQLite.tables" ->
                a -> NdArray.collected(
                        database(a)
                                .query("SELECT name FROM sqlite_master WHERE type = 'table'", List.of())
                                .items()
                                .stream()
                                .map(row -> Struct.of("SQLite.DBTable", "name", Fields.get(row, "name")))
                                .toList());
            case "SQLite.columns" ->
                a -> Tuple.named(database(a)
                        .query("SELECT * FROM pragma_table_info(?)", List.of(a.text(1)))
                        .fields());
            // Nothing is open between queries.
            case "DBInterface.close!", "SQLite.close" -> Effects.procedure(DatabaseLibrary::database);
            default -> null;
        };
    }

    private static Database database(Arguments a) {
        return a.get(0, Database.class);
    }

    private static List<Object> parameters(Object given) {
        if (given instanceof Dict
                || (given instanceof Tuple tuple && !tuple.names().isEmpty())) {
            throw JuliaError.unsupported("named parameters of a query", "write ? and pass a vector");
        }
        return given instanceof String ? List.of(given) : Values.items(given);
    }
}
