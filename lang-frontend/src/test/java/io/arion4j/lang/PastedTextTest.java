package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One script, pasted and saved in many ways. */
class PastedTextTest {
    private static final String CLEAN = """
            # Température
            function net(débit)
                return débit * [2 -1][2] - 1e-1
            end
            println("µ = ", net(-3))
            """;
    private static final String RESULT = "µ = 2.9\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkNamesTheEncoding(String encoding) {
        assertThat(Transcript.of(("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding))))
                .isEqualTo(RESULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoMark(String encoding) {
        assertThat(Transcript.of(CLEAN.getBytes(Charset.forName(encoding)))).isEqualTo(RESULT);
    }

    @Test
    void aCodePageIsReadWithAWarning() {
        assertThat(Transcript.of(CLEAN.getBytes(Charset.forName("windows-1252"))))
                .contains("warning: model.jl is not UTF-8")
                .endsWith(RESULT);
    }

    @Test
    void oneStrayByteDoesNotSpoilUtf8() {
        byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
        bytes[2] = (byte) 0xE9;

        assertThat(Transcript.of(bytes))
                .contains("line 1: a byte is not valid UTF-8")
                .endsWith(RESULT);
    }

    @Test
    void aBinaryFileIsNamedAsSuch() {
        assertThat(Transcript.of(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0, 0, 1}))
                .contains("is not a text file", "save a spreadsheet as CSV");
    }

    @Test
    void lookAlikeCharactersMeanWhatTheyShow() {
        for (String variant : List.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("    ", "\t"),
                CLEAN.replace(" ", "\u00A0").replace("µ\u00A0=\u00A0", "µ = "),
                CLEAN.replace("-", "−"),
                CLEAN.replace("return ", "return \u200B"),
                CLEAN.replace("(\"", "(“").replace("\",", "”,"),
                CLEAN.replace("net(débit)", "net(de\u0301bit)"))) {
            assertThat(Transcript.of(variant)).as(variant).isEqualTo(RESULT);
        }
    }

    @Test
    void promptsAndTheirOutputAreDropped() {
        assertThat(Transcript.of("""
                (@v1.11) pkg> add JuMP

                julia> function net(débit)

                           return débit * [2 -1][2] - 1e-1
                       end
                net (generic function with 1 method)

                julia> v = [-3,
                            0]
                2-element Vector{Int64}:
                 -3
                  0

                julia> println("µ = ", net(v[1]))
                µ = 2.9
                """)).isEqualTo(RESULT);
    }

    @Test
    void aModelLineWithoutItsPromptIsNotDropped() {
        assertThat(Transcript.of("julia> m = Model();\n@variable(m, x)\n"))
                .startsWith("model.jl:2:1: error: this line has no prompt");
    }

    @Test
    void onlyJuliaIsTakenFromMarkdown() {
        String page = "Here's my model:\n\n```julia\n" + CLEAN + "```\nIt prints\n```\nµ = 2.9\n```\n";

        assertThat(Transcript.of(page)).isEqualTo(RESULT);
        assertThat(Transcript.of("```\n" + CLEAN + "```")).isEqualTo(RESULT);
        assertThat(Transcript.of(page.replace("net(-3)", "nett(-3)"))).startsWith("model.jl:8:17: error");
        assertThat(Transcript.of("```python\nprint(1)\n```")).contains("no code block here is marked as Julia");
    }

    @Test
    void aNotebookRunsItsCodeCells() {
        String notebook = """
                {"metadata": {"kernelspec": {"language": "julia"}},
                 "cells": [
                  {"cell_type": "markdown", "source": ["error(1)"]},
                  {"cell_type": "code", "source": ["]add JuMP"]},
                  {"source": ["net(d) =\\n", "  -d - 1e-1"], "outputs": [{"text": ["error(2)"]}], "cell_type": "code"},
                  {"cell_type": "code", "source": "println(\\"\\u00b5 = \\", net(-3))"}]}
                """;

        assertThat(Transcript.of(notebook)).isEqualTo(RESULT);
        assertThat(Transcript.of(notebook.substring(0, 200))).contains("this notebook's JSON is damaged");
    }
}
