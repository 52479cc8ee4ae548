package io.arion4j.internal.heuristic;

import static io.arion4j.internal.solve.TestModel.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.TestModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlungesTest {
    private static final int JOBS = 30;
    private static final int MACHINES = 6;

    /** Each job goes to one machine, and the machines are nearly full, so that plain rounding fails. */
    private static Problem assignment() {
        Random random = new Random(3);
        TestModel model = new TestModel();
        Expr[][] goes = new Expr[JOBS][MACHINES];
        for (Expr[] job : goes) {
            Arrays.setAll(job, _ -> model.integer(0, 1));
            model.require(1, model.sum(MACHINES, m -> job[m]), 1);
        }
        Expr cost = model.graph.constant(0);
        for (int m = 0; m < MACHINES; m++) {
            int machine = m;
            int[] sizes = random.ints(JOBS, 10, 60).toArray();
            model.require(-INF, model.sum(JOBS, j -> goes[j][machine].times(sizes[j])), 120);
            cost = cost.plus(model.sum(JOBS, j -> goes[j][machine].times(70 - sizes[j] + random.nextDouble(10))));
        }
        return model.minimize(cost);
    }

    private static SolveResult solve(int threads, String idle) {
        return TestModel.solve(
                assignment(),
                Options.DEFAULTS
                        .with(Options.ITERATION_LIMIT, 40)
                        .with(Options.THREADS, threads)
                        .with(Catalog.option(idle).orElseThrow(), false));
    }

    @ParameterizedTest
    @CsvSource({"sub_searches, local_search", "local_search, sub_searches"})
    void searchesFindTheSamePointsOnAnyNumberOfThreads(String improver, String idle) {
        SolveResult one = solve(1, idle);
        SolveResult three = solve(3, idle);
        for (String name : List.of("diving", improver)) {
            assertThat(one.statistics()).anyMatch(entry -> entry.name().equals(name) && entry.effect() > 0);
        }
        assertThat(three.solution()).isNotNull().isEqualTo(one.solution());
        assertThat(three.progress().nodes()).isEqualTo(one.progress().nodes());
        assertThat(three.progress().bound()).isEqualTo(one.progress().bound());
        assertThat(three.lps()).isEqualTo(one.lps());
    }
}
