package io.arion4j.internal.report;

import static io.arion4j.internal.report.Solves.INF;
import static io.arion4j.internal.report.Solves.result;
import static io.arion4j.internal.report.Solves.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.Termination;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ProgressRecordsTest {
    private static String plot(String model, List<Progress> history) {
        return ProgressPlot.svg(model, history, result(Termination.TIME_LIMIT, history.getLast()));
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    @Test
    void aModelsNameStaysTextInThePlot() throws Exception {
        Document svg = parse(plot("<b>R&D</b> 100%s Infinity\u0001.jl", List.of(state(1, 1, 0, 1))));

        assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("<b>R&D</b> 100%s Infinity .jl");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }

    @Test
    void theLinesEndWhereTheAxesSay() {
        String svg = plot("m", List.of(state(1, 60, 0, 0), state(2, 60, 0, 3), state(3, 30, 20, 6)));

        // Time runs over x from 84 to 730, values from 0 at y = 290 to 60 at y = 72, gaps from 10 at y = 450 to 100.
        assertThat(svg).contains("M84.0 72.0H407.0V72.0H730.0V181.0", "cx='730.0' cy='217.3'", "cx='730.0' cy='450.0'");
    }

    static Stream<List<Progress>> awkwardHistories() {
        return Stream.of(
                List.of(state(0, INF, INF, 0)),
                List.of(state(1, 0, 0, 1e-4)),
                List.of(state(1, INF, -INF, 1), state(2, -5, -5, 2)),
                List.of(state(1, 1.7e308, -1.7e308, 1), state(2, 1e299, -1e299, 2)),
                List.of(state(1, 1e-320, 0, 1), state(2, Double.MIN_VALUE, 0, 2)),
                List.of(state(1, 1e15 + 0.125, 1e15, 86_400)));
    }

    @ParameterizedTest
    @MethodSource("awkwardHistories")
    void anyHistoryCanBeDrawn(List<Progress> history) throws Exception {
        String svg = plot("m", history);

        assertThat(parse(svg).getElementsByTagName("text").getLength()).isBetween(10, 35);
        assertThat(svg).doesNotContain("NaN", "Inf");
    }

    @Test
    void aTraceKeepsNamesAsTextAndLeavesInfinitiesOut() {
        assertThat(TraceCsv.row("=1+\"2\",\nx", 2, state(3, INF, -1e-5, 0.25)))
                .isEqualTo("\"'=1+\"\"2\"\", x\",2,0.2500,3,300,7,,-1.0e-5,,,0.99999\n");
    }

    @Test
    void anHourOfBatchesThinsOutButKeepsEveryIncumbent() {
        List<Progress> kept = new ArrayList<>();
        Sampler sampler = new Sampler(kept::add);
        for (int i = 0; i < 360_000; i++) {
            sampler.progress(state(i, i < 300_001 ? 9 : 8, 0, i * 0.01));
        }

        assertThat(kept).hasSizeBetween(500, 1500).anyMatch(state -> state.iteration() == 300_001);
    }
}
