package io.arion4j.internal.report;

import static io.arion4j.internal.report.Solves.INF;
import static io.arion4j.internal.report.Solves.problem;
import static io.arion4j.internal.report.Solves.result;
import static io.arion4j.internal.report.Solves.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Termination;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class IterationLogTest {
    private final StringWriter text = new StringWriter();
    private final PrintWriter out = new PrintWriter(text);

    private List<String> firstColumn() {
        return text.toString()
                .lines()
                .filter(line -> line.startsWith("|"))
                .map(line -> line.substring(1, 13).strip())
                .toList();
    }

    @Test
    void aMaximizationHasItsObjectiveAsTheLowerBound() {
        new IterationLog(out, problem(true), Options.DEFAULTS)
                .finish(result(Termination.TIME_LIMIT, state(3, 8, 10, 1.5), "x[1]"));

        assertThat(text.toString()).contains("""
                | Iteration # |       Nodes | Lower Bound | Upper Bound |         Gap |       Ratio |       Timer |   Time Left |
                """, """
                |           3 |           7 |   8.000E+00 |   1.000E+01 |   2.000E+00 |   2.000E-01 |        1.50 |     3598.50 |
                """).endsWith("""
                Status     TIME_LIMIT (time ran out with the gap open, within assumed bounds only)
                Objective  8.0
                Bound      10.0
                Gap        2.00 absolute, 0.200 relative
                Search     300 nodes in 1.50 s on cpu
                Caution    this holds only within bounds assumed for x[1]
                Solution
                  x[1] = 2.5e-7
                """);
    }

    @Test
    void rowsFollowVisibleImprovementsAndTheClock() {
        IterationLog log = new IterationLog(out, problem(false), Options.DEFAULTS);
        log.progress(state(1, INF, -INF, 0.1));
        log.progress(state(2, 5, -INF, 0.2));
        log.progress(state(3, 4.9999999, 0, 0.3));
        log.progress(state(4, 4, 0, 0.4));
        log.progress(state(5, 4, 1, 1.3));
        log.progress(state(6, 4, 2, 1.5));

        assertThat(firstColumn()).containsExactly("Iteration #", "2", "4", "6");
        assertThat(text.toString()).contains("|        -Inf |   5.000E+00 |         Inf |");
    }

    @Test
    void outputAndHeaderIterationsAreKeptExactly() {
        Options options = Options.DEFAULTS.with(Options.OUTPUT_ITERATIONS, 2).with(Options.HEADER_ITERATIONS, 4);
        IterationLog log = new IterationLog(out, problem(false), options);
        for (int i = 1; i <= 7; i++) {
            log.progress(state(i, 10 - i, 0, i));
        }
        log.finish(result(Termination.OPTIMAL, state(7, 3, 3, 7)));

        assertThat(firstColumn()).containsExactly("Iteration #", "2", "4", "Iteration #", "6", "7");
    }

    @Test
    void verbosityZeroIsSilent() {
        IterationLog log = new IterationLog(out, problem(false), Options.DEFAULTS.with(Options.VERBOSITY, 0));
        log.progress(state(1, 1, 0, 5));
        log.finish(result(Termination.OPTIMAL, state(2, 1, 1, 6)));

        assertThat(text.toString()).isEmpty();
    }

    @Test
    void theLiveLineIsErasedBeforeAnythingElseIsPrinted() {
        String erase = "\r\033[K";
        try (LiveLine live = new LiveLine(out, new IterationLog(out, problem(false), Options.DEFAULTS), false)) {
            live.progress(state(200, INF, -3, 0.5));
            assertThat(text.toString()).contains("[-3.00000, Inf]  gap Inf  40k nodes/s  7 open  99.99% settled");

            live.progress(state(300, 2, -3, 0.51));
            assertThat(text.toString()).contains(erase + "---");

            live.warning("look out");
            assertThat(text.toString()).endsWith(erase);
            live.progress(state(400, 2, -3, 0.52));
        }
        assertThat(text.toString()).endsWith("s\033[?7h" + erase);
    }
}
