package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.lang.host.ScriptException;
import io.arion4j.lang.host.ScriptSession;
import io.arion4j.lang.model.Job;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScriptSessionTest {
    private static final String MODEL =
            "m = Model(); @variable(m, 1 <= y[1:2, 2:2] <= 2); @objective(m, Max, sum(y))\n";
    private static final String PROBLEM = "p = Problem(\"p\", [x1], x1^2, [1], [2])\n";

    @Test
    void theLastModelIsSolvedOnlyIfTheScriptDidNot() {
        try (Transcript transcript = new Transcript()) {
            assertThat(transcript.session.solvePending()).isFalse();
            transcript.run(PROBLEM + MODEL);

            assertThat(transcript.session.solvePending()).isTrue();
            assertThat(transcript.session.solvePending()).isFalse();
            assertThat(transcript.problems)
                    .singleElement()
                    .satisfies(problem -> assertThat(problem.variables())
                            .extracting(Problem.Variable::name)
                            .containsExactly("y[1,2]", "y[2,2]"));
        }
    }

    @Test
    void aMethodsKeywordsReachTheSolver() {
        try (Transcript transcript = new Transcript()) {
            transcript.run(
                    PROBLEM + "GroupMethod(:nSimplex, LoadedProblem(p), perform_scan = false, GPU_LP_break_point = 7)");
            transcript.session.solvePending();

            Options options = transcript.options.getFirst();
            assertThat(options.get(Options.METHOD)).isEqualTo(Options.Method.GROUP);
            assertThat(options.get(Options.POINTS)).isEqualTo(Options.Points.NSIMPLEX);
            assertThat(options.get(Options.PERFORM_SCAN)).isFalse();
            assertThat(options.get(Options.GPU_LP_BREAK_POINT)).isEqualTo(7);
        }
    }

    @Test
    void aHandlersOwnExceptionPassesThroughEvenATry() {
        RuntimeException stop = new IllegalStateException();
        try (ScriptSession session =
                new ScriptSession(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), (_, _, _) -> {
                    throw stop;
                })) {
            assertThatThrownBy(() -> session.evaluate(MODEL + "try optimize!(m) catch end"))
                    .isSameAs(stop);
            assertThatThrownBy(session::solvePending).isSameAs(stop);
        }
    }

    @Test
    void aReplKeepsItsNamesAndShowsValues() {
        try (Transcript transcript = new Transcript()) {
            ScriptSession session = transcript.session;

            assertThat(session.evaluate("v = [1.5, 2];")).isEmpty();
            assertThat(session.evaluate("-v")).contains("2-element Vector{Float64}:\n -1.5\n -2.0");
            assertThat(session.evaluate("sum(ans) + x2")).contains("x2 - 3.5");
            assertThatThrownBy(() -> session.evaluate("w")).hasMessageStartingWith("REPL[4]:1:1: error");
        }
        assertThat(List.of("f(1,", "for i in 1:2", "1 +", "\"\"\"text", "#= note"))
                .noneMatch(ScriptSession::isComplete);
        assertThat(List.of("", "f(1)", "1 + )", "julia> 1")).allMatch(ScriptSession::isComplete);
    }

    @Test
    void anInterruptEndsTheScriptButNotTheSession() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        OutputStream signal = new OutputStream() {
            @Override
            public void write(int b) {
                started.countDown();
            }
        };
        try (ScriptSession session = new ScriptSession(signal, signal, Job::run)) {
            CompletableFuture<?> running =
                    CompletableFuture.runAsync(() -> session.evaluate("print(1); while true try 1 catch end end"));
            started.await();
            session.interrupt();

            assertThatThrownBy(running::get)
                    .cause()
                    .isInstanceOf(ScriptException.class)
                    .hasMessage("interrupted");
            assertThat(session.evaluate("1 + 1")).contains("2");
        }
    }

    @Test
    void aLongSumIsNeitherDeepNorLarge() {
        int terms = 100_000;
        String sum = IntStream.rangeClosed(1, terms).mapToObj(i -> i + "x").collect(Collectors.joining(" + "));

        assertThat(Transcript.of("@variable(Model(), x)\nprint(value(_ -> 2, " + sum + "))"))
                .isEqualTo("1.00001e10");
    }

    @Test
    void nestingIsRefusedOnlyPastItsLimit() {
        IntFunction<String> nested = depth -> "print" + "(".repeat(depth) + "0" + " + 1)".repeat(depth);

        assertThat(Transcript.of(nested.apply(1900))).isEqualTo("1900");
        assertThat(Transcript.of(nested.apply(100_000)))
                .contains("nested more than 2000 deep")
                .hasSizeLessThan(500);
    }
}
