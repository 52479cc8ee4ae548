package io.arion4j.cli;

import static io.arion4j.cli.Run.EXAMPLES;
import static io.arion4j.cli.Run.arion;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmplCallTest {
    private Path stub;
    private Path nl;
    private Path sol;

    @BeforeEach
    void copyModel(@TempDir Path folder) throws IOException {
        stub = folder.resolve("my can.v2");
        nl = Files.copy(EXAMPLES.resolve("can.nl"), Path.of(stub + ".nl"));
        sol = Path.of(stub + ".sol");
    }

    @Test
    void theSolutionIsWrittenBesideTheModel() throws IOException {
        Run run = arion(stub, "-AMPL", "verbosity=0", "monotonicity=False", "wantsol=1");
        List<String> lines = Files.readAllLines(sol).reversed();

        assertThat(run).isEqualTo(new Run(0, "", ""));
        assertThat(lines.getFirst()).isEqualTo("objno 0 0");
        double radius = Math.cbrt(500 / Math.PI);
        assertThat(Double.parseDouble(lines.get(2))).isCloseTo(radius, within(1e-3));
        assertThat(Double.parseDouble(lines.get(1))).isCloseTo(2 * radius, within(1e-3));
    }

    @Test
    void argumentsOverrideTheEnvironment() {
        OutputStream discarded = OutputStream.nullOutputStream();
        Console console = new Console(InputStream.nullInputStream(), discarded, discarded);
        String environment = " time_limit 0  branch_variable = \"[true, true]\" ";

        new AmplCall(console, new String[] {nl.toString(), "-AMPL"}, environment).run();
        assertThat(sol).content().contains(": time limit");

        new AmplCall(console, new String[] {nl.toString(), "-AMPL", "time_limit=60"}, environment).run();
        assertThat(sol).content().contains(": optimal");
    }

    @Test
    void aFailureNamesItsCauseAndWritesNoSolution() throws IOException {
        assertThat(arion(nl, "-AMPL", "time_limit").status()).isEqualTo(2);
        assertThat(arion(nl, "-AMPL", "time_limt=3").err()).contains("did you mean time_limit?");
        assertThat(arion("-AMPL").err()).contains("needs a model");

        Files.writeString(nl, Files.readString(nl).replace("o5", "o56"));
        assertThat(arion(nl, "-AMPL"))
                .isEqualTo(new Run(1, "", "arion: " + nl + ":15: the operator precision (o56) is not supported\n"));
        assertThat(sol).doesNotExist();
    }
}
