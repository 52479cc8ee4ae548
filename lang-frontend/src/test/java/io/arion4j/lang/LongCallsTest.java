package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One call of a built-in function must not outlast a host's limit or interrupt. */
class LongCallsTest {
    private static Context.Builder context() {
        return Context.newBuilder("arion").option("engine.WarnInterpreterOnly", "false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inv(A)",
                "A * A",
                "A \\ A",
                "det(A)",
                "A^9",
                "eigvals(A)",
                "map(sqrt, 1:1_000_000)",
                "sqrt.(1:1_000_000)",
                "sum(1:1_000_000)",
                "filter(isodd, 1:1_000_000)",
                "sort(1:1_000_000)"
            })
    void theStatementLimitCountsItsWork(String call) {
        Context context = context()
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(200, null).build())
                .build();
        context.eval("arion", "A = Matrix(2.0I, 150, 150)");

        assertThatThrownBy(() -> context.eval("arion", call))
                .isInstanceOfSatisfying(
                        PolyglotException.class,
                        e -> assertThat(e.isResourceExhausted()).isTrue());
        context.close(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inv(begun(A))", "begun(A) * A", "map(factorial, begun(fill(20, 5_000_000)))"})
    void anInterruptEndsIt(String call) throws TimeoutException {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        try (Context context = context().build()) {
            context.getBindings("arion").putMember("begun", (ProxyExecutable) given -> {
                begun.complete(true);
                return given[0];
            });
            context.eval("arion", "A = Matrix(2.0I, 1500, 1500)");
            CompletableFuture<?> running = CompletableFuture.runAsync(() -> context.eval("arion", call));
            begun.join();
            context.interrupt(Duration.ZERO);

            assertThatThrownBy(running::join)
                    .cause()
                    .isInstanceOfSatisfying(
                            PolyglotException.class,
                            e -> assertThat(e.isInterrupted()).isTrue());
            assertThat(context.eval("arion", "1 + 1").asInt()).isEqualTo(2);
        }
    }
}
