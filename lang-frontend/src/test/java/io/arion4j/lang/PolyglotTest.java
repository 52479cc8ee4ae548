package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolyglotTest {
    private static final String EASY = """
            m = Model(); @variable(m, -2 <= x <= 1); @objective(m, Min, (x^2 - 1)^2 + x / 100); optimize!(m); m
            """;

    /** A solve that would not end for hours. */
    private static final String ENDLESS = """
            m = Model(optimizer_with_attributes(EAGO.Optimizer, "threads" => 2, "absolute_tolerance" => 0, "relative_tolerance" => 0))
            @variable(m, -9 <= x[1:14] <= 9)
            @objective(m, Min, sum(sin(x[i] * x[j] + i) for i in 1:14 for j in 1:i))
            optimize!(m); m
            """;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Context.Builder builder() {
        return Context.newBuilder("arion").out(out).err(err).option("engine.WarnInterpreterOnly", "false");
    }

    private static PolyglotException failure(Context context, String script) {
        return catchThrowableOfType(PolyglotException.class, () -> context.eval("arion", script));
    }

    @Test
    void juliaValuesAreInteropValues() {
        try (Context context = builder().build()) {
            context.eval("arion", "A = [1 2; 3 4]; d = Dict(:k => 1.5); p = (a = 1:3, b = nothing); twice(v) = 2v");
            Value names = context.getBindings("arion");

            assertThat(names.getMemberKeys()).containsExactlyInAnyOrder("A", "d", "p", "twice");
            assertThat(names.getMember("A").as(int[][].class)).isDeepEqualTo(new int[][] {{1, 2}, {3, 4}});
            assertThat(names.getMember("d").getHashValue("k").asDouble()).isEqualTo(1.5);
            assertThat(names.getMember("p").getMember("a").getArrayElement(2).asInt())
                    .isEqualTo(3);
            assertThat(names.getMember("p").getMember("b").isNull()).isTrue();
            assertThat(names.getMember("twice").execute(names.getMember("A"))).hasToString("[2 4; 6 8]");
            assertThatThrownBy(() -> names.getMember("twice").execute())
                    .hasMessageContaining("no method matching twice()");
        }
    }

    @Test
    void twoVariablesOfOneNameAreBothInTheSolution() {
        try (Context context = builder().build()) {
            Value model = context.eval("arion", """
                    using JuMP, EAGO
                    m = Model(EAGO.Optimizer)
                    v = [@variable(m, base_name = "v", lower_bound = k, upper_bound = 3) for k in 1:2]
                    @objective(m, Min, sum(v))
                    optimize!(m)
                    m""");

            assertThat(model.getMember("solution").getHashValue("v").asDouble()).isCloseTo(1, within(1e-6));
            assertThat(model.getMember("solution").getHashValue("v#2").asDouble())
                    .isCloseTo(2, within(1e-6));
        }
    }

    @Test
    void aModelShowsItsResultAndLogsToTheContextsStream() {
        try (Context context = builder().build()) {
            Value model = context.eval("arion", "@warn \"careful\"\n" + EASY);

            assertThat(model.getMember("status").asString()).isEqualTo("OPTIMAL");
            assertThat(model.getMember("objective").asDouble()).isCloseTo(-0.01, within(1e-3));
            assertThat(model.getMember("solution").getHashValue("x").asDouble()).isCloseTo(-1, within(0.02));
            assertThat(context.eval("arion", "x")
                            .invokeMember("times", 3)
                            .invokeMember("abs")
                            .invokeMember("value")
                            .asDouble())
                    .isCloseTo(3, within(0.06));
            assertThat(out.toString(StandardCharsets.UTF_8)).contains("Lower Bound", "OPTIMAL");
            assertThat(err.toString(StandardCharsets.UTF_8)).isEqualTo("[ Warning: careful\n");
        }
    }

    @Test
    void theHostPassesDataIn() {
        try (Context context = builder().allowHostAccess(HostAccess.ALL).build()) {
            Value names = context.getBindings("arion");
            names.putMember("v", List.of(1, 2.5));
            names.putMember("rows", new int[][] {{1, 2}, {3, 4}});
            names.putMember("cost", Map.of("a", 2.0));
            names.putMember("point", ProxyObject.fromMap(Map.of("x", ProxyArray.fromArray(7))));

            assertThat(context.eval("arion", "v, stack(rows)', cost[\"a\"], point.x"))
                    .hasToString("([1.0, 2.5], [1 2; 3 4], 2.0, [7])");
        }
    }

    @Test
    void errorsCarryTheirLocation() {
        try (Context context = builder().build()) {
            PolyglotException runtime = failure(context, "a = 1\nb = a + sqrt(-a)");
            PolyglotException unfinished = failure(context, "f(1,");

            assertThat(runtime.getSourceLocation().getStartLine()).isEqualTo(2);
            assertThat(runtime.getSourceLocation().getCharacters()).hasToString("sqrt(-a)");
            assertThat(runtime.isSyntaxError() || runtime.isInternalError()).isFalse();
            assertThat(unfinished.isSyntaxError() && unfinished.isIncompleteSource())
                    .isTrue();
            assertThat(failure(context, "f(n) = f(n) + 1; f(1)")).hasMessageContaining("limit exceeded");
        }
    }

    @Test
    void filesNeedTheContextsPermission(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("data.jl"), "41 + 1");
        try (Context closed = builder().build();
                Context open = builder().allowIO(IOAccess.ALL).build()) {
            closed.getBindings("arion").putMember("path", file.toString());
            open.getBindings("arion").putMember("path", file.toString());

            for (String script : List.of(
                    "include(path)",
                    "readdlm(path)",
                    "CSV.File(path)",
                    "read(path, String)",
                    "isfile(path)",
                    "write(path, \"0\")",
                    "open(path, \"w\")",
                    "pwd()")) {
                assertThat(failure(closed, script)).as(script).hasMessageContaining("does not allow access");
            }
            assertThat(open.eval("arion", "include(path)").asInt()).isEqualTo(42);
        }
    }

    @Test
    void hostObjectsShowOnlyWhatTheContextAllows() {
        try (Context context = builder().build()) {
            context.getBindings("arion").putMember("list", new ArrayList<>(List.of(1)));

            assertThat(failure(context, "list.getClass()")).hasMessageContaining("has no field `getClass`");
            assertThat(failure(context, "sum(list)")).hasMessageContaining("HostAccess");
            assertThat(failure(context, "run(\"true\")")).hasMessageContaining("unsupported Julia");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true end",
                "for i in 1:10^15 end",
                "[i for i in 1:10^4]",
                "map(i -> i, 1:10^4)",
                "arion_progress(_) = while true end\n" + EASY
            })
    void theStatementLimitEndsEveryKindOfLoop(String script) {
        Context context = builder()
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(1000, null).build())
                .build();

        assertThat(failure(context, script).isResourceExhausted()).isTrue();
        context.close(true);
    }

    @Test
    void theProgressCallbackCanStopASolve() {
        try (Context context = builder().build()) {
            context.getBindings("arion").putMember("arion_progress", (ProxyExecutable)
                    state -> state[0].getMember("iteration").asLong() < 2);

            assertThat(context.eval("arion", ENDLESS).getMember("status").asString())
                    .isEqualTo("INTERRUPTED");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSolveIsStoppedFromAnotherThreadAndLeavesNoThreadBehind(boolean close) throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Context context = builder().build();
        CountDownLatch solving = new CountDownLatch(1);
        context.getBindings("arion").putMember("arion_progress", (ProxyExecutable) _ -> {
            solving.countDown();
            return null;
        });
        CompletableFuture<PolyglotException> outcome = new CompletableFuture<>();
        Thread script = Thread.ofPlatform().start(() -> outcome.complete(failure(context, ENDLESS)));
        solving.await();

        if (close) {
            context.close(true);
            assertThat(outcome.get().isCancelled()).isTrue();
        } else {
            context.interrupt(Duration.ZERO);
            assertThat(outcome.get().isInterrupted()).isTrue();
            assertThat(context.eval("arion", "num_variables(m)").asInt()).isEqualTo(14);
            context.close();
        }
        script.join();
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    }

    @Test
    void contextsRunSideBySide() {
        List<CompletableFuture<Double>> optima = IntStream.rangeClosed(1, 3)
                .mapToObj(shift -> CompletableFuture.supplyAsync(
                        () -> {
                            try (Context context = builder().build()) {
                                context.getBindings("arion").putMember("shift", shift);
                                return context.eval("arion", EASY.replace("x / 100", "shift"))
                                        .getMember("objective")
                                        .asDouble();
                            }
                        },
                        Thread.ofPlatform()::start))
                .toList();

        assertThat(optima).extracting(optimum -> Math.round(optimum.join())).containsExactly(1L, 2L, 3L);
    }
}
