package io.arion4j.lang.builtins.data;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.context.ScriptFiles;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * An SQLite file, for reading. The file is read through the context, and each query runs on a copy in memory that can
 * reach no other file.
 */
final class Database implements JuliaObject {
    /** The header's two bytes that say whether the file has a write-ahead log, which a copy in memory cannot. */
    private static final int FORMAT_VERSIONS = 18;

    private static final int STEPS_PER_POLL = 1000;

    private final String path;
    private final byte[] content;

    private Database(String path, byte[] content) {
        this.path = path;
        this.content = content;
    }

    static Database open(String name) {
        ScriptFiles files = ArionContext.get().files();
        String path = files.locate(name);
        byte[] content = files.bytes(path);
        Limits.text(content.length);
        if (!new String(content, 0, Math.min(content.length, 15), StandardCharsets.US_ASCII).equals("SQLite format 3")
                || content.length < 100) {
            throw JuliaError.argument(path + " is not an SQLite database");
        }
        for (String suffix : List.of("-wal", "-journal")) {
            if (files.access(path + suffix, log -> log.exists() && log.size() > 0)) {
                throw JuliaError.of(
                        path + " has changes pending in " + path + suffix, "close the program that is writing it");
            }
        }
        Arrays.fill(content, FORMAT_VERSIONS, FORMAT_VERSIONS + 2, (byte) 1);
        return new Database(path, content);
    }

    /** The result of a query, with the values of its {@code ?} in order. */
    DataFrame query(String sql, List<Object> parameters) {
        if (!sql.matches("(?is)(\\s|--[^\\n]*+|/\\*.*?\\*/)*+(select|with|values)\\b.*")) {
            throw JuliaError.unsupported(
                    "an SQL statement that is not a query", "a database can only be read, with SELECT");
        }
        if (sql.replaceAll("'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|(?s)/\\*.*?\\*/", " ")
                .matches("(?s).*;\\s*[^\\s;].*")) {
            throw JuliaError.argument("a query is one statement, and this text has several");
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        Poll poll = new Poll();
        try (SQLiteConnection connection = (SQLiteConnection) config.createConnection("jdbc:sqlite::memory:")) {
            connection.deserialize("main", content);
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, Limits.MAX_TEXT);
            try (PreparedStatement lock = connection.prepareStatement("PRAGMA query_only = ON")) {
                lock.execute();
            }
            ProgressHandler.setHandler(connection, STEPS_PER_POLL, poll);
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, parameters);
                try (ResultSet rows = statement.executeQuery()) {
                    return table(rows);
                }
            }
        } catch (SQLException e) {
            poll.rethrow.run();
            throw new JuliaError(
                    "SQLiteException",
                    path + ": " + String.valueOf(e.getMessage()).replaceFirst("^\\[\\w+] [^(]*\\((.*)\\)$", "$1"),
                    "");
        }
    }

    private static void bind(PreparedStatement statement, List<Object> parameters) throws SQLException {
        int count = statement.getParameterMetaData().getParameterCount();
        if (count != parameters.size()) {
            throw JuliaError.argument("the query takes " + count + " values, and " + parameters.size() + " were given");
        }
        for (int i = 0; i < count; i++) {
            Object value = parameters.get(i);
            statement.setObject(
                    i + 1,
                    value instanceof Singleton
                            ? null
                            : value instanceof Long
                                    ? value
                                    : Values.isScalar(value) ? (Object) Values.number(value) : Show.print(value));
        }
    }

    private static DataFrame table(ResultSet rows) throws SQLException {
        Map<String, List<Object>> columns = new LinkedHashMap<>();
        for (int j = 1; j <= rows.getMetaData().getColumnCount(); j++) {
            String label = rows.getMetaData().getColumnLabel(j);
            String name = label;
            for (int copy = 1; columns.containsKey(name); copy++) {
                name = label + "_" + copy;
            }
            columns.put(name, new ArrayList<>());
        }
        for (long count = 1; rows.next(); count++) {
            Limits.elements((double) count * columns.size());
            Meter.spend(columns.size());
            int j = 1;
            for (List<Object> column : columns.values()) {
                column.add(
                        switch (rows.getObject(j++)) {
                            case null -> Singleton.MISSING;
                            case Integer small -> (long) small;
                            case byte[] _ ->
                                throw JuliaError.unsupported("a BLOB", "leave that column out of the query");
                            case Object other -> other;
                        });
            }
        }
        DataFrame table = new DataFrame(Map.of());
        columns.forEach((name, cells) -> table.setField(name, NdArray.vector(cells)));
        return table;
    }

    /** Lets limits and interrupts reach a query. What they throw is held back until SQLite has returned. */
    private static final class Poll extends ProgressHandler {
        Runnable rethrow = () -> {};

        @Override
        protected int progress() {
            try {
                Meter.spend(STEPS_PER_POLL);
                return 0;
            } catch (RuntimeException | Error cancellation) {
                rethrow = () -> {
                    throw cancellation;
                };
                return 1;
            }
        }
    }

    @Override
    public Type type() {
        return Type.of("SQLite.DB");
    }

    @Override
    public String show() {
        return "SQLite.DB(" + Show.repr(path) + ")";
    }
}
