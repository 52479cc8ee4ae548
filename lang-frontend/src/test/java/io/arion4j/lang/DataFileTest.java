package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One table, saved in many ways. */
class DataFileTest {
    private static final String CLEAN = "time,rate\n0.5,-1.25\n2,1200.5\n";
    private static final String EUROPEAN = "time;rate\n0,5;-1,25\n2;1200,5\n";
    private static final String RESULT = "[0.5, 2.0] [-1.25, 1200.5]\n";
    private static final String WITH_CSV = "t = CSV.read(path, DataFrame); println(t.time, ' ', t.rate)";
    private static final String WITH_READDLM =
            "t, _ = readdlm(path, ',', header = true); println(t[:, 1], ' ', t[:, 2])";

    @TempDir
    Path folder;

    private String read(byte[] content, String script) throws IOException {
        Path file = Files.write(folder.resolve("data.csv"), content);
        return Transcript.of("path = raw\"" + file + "\"\n" + script).replace(folder + "/", "");
    }

    private String read(String content, String script) throws IOException {
        return read(content.getBytes(StandardCharsets.UTF_8), script);
    }

    @Test
    void everyWayOfSavingGivesTheSameNumbers() throws IOException {
        for (String variant : List.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.strip(),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n,\n"),
                CLEAN.replace("-", "−"),
                CLEAN.replace("1200.5", "\"1,200.5\""),
                "Run 7\n\n" + CLEAN,
                "Run 7,\n" + CLEAN,
                "# rates, measured on 3 May, 2024\n" + CLEAN,
                "```csv\n" + CLEAN + "```\n",
                EUROPEAN,
                EUROPEAN.replace("1200", "1.200"),
                "sep=;\n" + EUROPEAN,
                "Run 7;\n;\n" + EUROPEAN,
                "time,rate\n\"0,5\",\"-1,25\"\n2,\"1200,5\"\n")) {
            assertThat(read(variant, WITH_CSV)).as(variant).endsWith(RESULT);
            assertThat(read(variant, WITH_READDLM)).as(variant).endsWith(RESULT);
        }
        assertThat(read(CLEAN.getBytes(StandardCharsets.UTF_16), WITH_CSV)).isEqualTo(RESULT);
    }

    @Test
    void whatIsSkippedOrOverruledIsSaid() throws IOException {
        assertThat(read("Run 7\n" + CLEAN, WITH_CSV)).contains("warning: data.csv: the table starts on line 2");
        assertThat(read(CLEAN + "3,\n", "sum(CSV.File(path).rate)")).contains("as where a data file has an empty cell");
        assertThat(read(EUROPEAN, WITH_READDLM)).contains("warning: data.csv is separated by ';' rather than ','");
        assertThat(read(CLEAN + "3,n/a\n", WITH_CSV))
                .contains("warning: data.csv, line 4: \"n/a\" in column 2 is not a number");
    }

    @Test
    void anAmbiguousFileIsRefusedWithTheReason() throws IOException {
        String thousands = "time;rate\n1;1,250\n2;3,500\n";

        assertThat(read(thousands, WITH_CSV)).contains("the comma of 1,250 on line 2 may mark decimals or thousands");
        assertThat(read(thousands, WITH_CSV.replace("DataFrame", "DataFrame; decimal = ','")))
                .isEqualTo("[1, 2] [1.25, 3.5]\n");
        assertThat(read("time;rate\n0,5;1.25\n", WITH_CSV)).contains("mixes decimal marks");
        assertThat(read("rate\n0,5\n1,25\n", WITH_CSV))
                .contains("one column with decimal commas, or two columns under a title");
        assertThat(read(CLEAN + "3,1,5\n", WITH_CSV))
                .contains("data.csv, line 4: this row has 3 fields, but the others have 2");
        assertThat(read("\n\n", WITH_CSV)).contains("data.csv holds no data");
    }
}
