package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    @TempDir
    Path folder;

    private String opening = "";

    @BeforeEach
    void writeDatabase() throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("plant.db"));
                Statement sql = connection.createStatement()) {
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("CREATE TABLE units (name TEXT, count INTEGER, price REAL)");
            sql.execute("INSERT INTO units VALUES ('pump', 3, 1.5), ('tank', 5000000000, NULL), ('kühler', 2, 4)");
        }
        opening = "db = SQLite.DB(\"" + folder.resolve("plant.db").toString().replace('\\', '/') + "\")\n";
    }

    @Test
    void aQueryGivesATable() {
        assertThat(Transcript.of(opening + """
                units = DBInterface.execute(db, "SELECT * FROM units") |> DataFrame
                println(units.name, units.count, ismissing.(units.price))
                rows = DBInterface.execute(db, "select sum(count * price) as total from units where name != ?", ["tank"])
                println(Tables.rowtable(rows)[1], only(SQLite.tables(db)).name, SQLite.columns(db, "units").name[3])
                """))
                .isEqualTo(
                        "[\"pump\", \"tank\", \"kühler\"][3, 5000000000, 2]Bool[0, 1, 0]\n(total = 12.5,)unitsprice\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM units",
                "WITH t AS (SELECT 1) DELETE FROM units RETURNING name",
                "VACUUM INTO '%s'",
                "ATTACH '%s' AS other",
                "SELECT 1; VACUUM INTO '%s'",
                "backup to %s"
            })
    void nothingIsWritten(String statement) {
        Path other = folder.resolve("other.db");

        assertThat(Transcript.of(opening + "DBInterface.execute(db, \"" + statement.formatted(other) + "\")"))
                .contains("error");
        assertThat(other).doesNotExist();
    }

    @Test
    void faultsNameTheFile() throws IOException {
        assertThat(Transcript.of(opening + "DBInterface.execute(db, \"SELECT * FROM unit\")"))
                .contains("model.jl:2", "plant.db: no such table: unit");
        Files.writeString(folder.resolve("plant.db-wal"), "pending");
        assertThat(Transcript.of(opening)).contains("plant.db has changes pending");
        Files.writeString(folder.resolve("plant.db"), "name,count");
        assertThat(Transcript.of(opening)).contains("plant.db is not an SQLite database");
    }

    @Test
    void theContextsPermissionsAndLimitsApply() {
        try (Context closed = context().build()) {
            assertThatThrownBy(() -> closed.eval("arion", opening)).hasMessageContaining("does not allow access");
        }
        Context limited = context()
                .allowIO(IOAccess.ALL)
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(200, null).build())
                .build();
        String endless =
                "DBInterface.execute(db, \"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n\")";

        assertThatThrownBy(() -> limited.eval("arion", opening + endless))
                .isInstanceOfSatisfying(
                        PolyglotException.class,
                        e -> assertThat(e.isResourceExhausted()).isTrue());
        limited.close(true);
    }

    private static Context.Builder context() {
        return Context.newBuilder("arion").option("engine.WarnInterpreterOnly", "false");
    }
}
