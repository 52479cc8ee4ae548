package io.arion4j.cli;

import static io.arion4j.cli.Run.arion;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.arion4j.internal.solve.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedNamesTest {
    /** The flags, options and JSON keys of the releases so far. A release adds its new ones, and none ever leaves. */
    private static final Path RELEASED = Path.of("src/test/resources/released-names.txt");

    @Test
    void everyReleasedNameRemains() throws IOException {
        List<String> names = new ArrayList<>();
        OutputStream discarded = OutputStream.nullOutputStream();
        Main.commandLine(new Console(InputStream.nullInputStream(), discarded, discarded))
                .getSubcommands()
                .forEach((name, command) -> command.getCommandSpec()
                        .optionsMap()
                        .keySet()
                        .forEach(flag -> names.add("flag " + name + " " + flag)));
        Catalog.options().forEach(option -> names.add("option " + option.name()));
        JsonNode json = arion("solve", Run.EXAMPLES.resolve("can.nl"), "--json").json();
        json.fieldNames().forEachRemaining(key -> names.add("key " + key));
        json.get("lps").fieldNames().forEachRemaining(key -> names.add("key lps." + key));

        assertThat(names).containsAll(Files.readAllLines(RELEASED));
    }
}
