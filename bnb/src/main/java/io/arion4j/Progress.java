package io.arion4j;

import io.arion4j.internal.report.Numbers;
import java.time.Duration;
import java.util.OptionalDouble;

/** The state of a search at one moment. Values are in the model's own sense. Immutable. */
public final class Progress {
    private final io.arion4j.internal.run.Progress state;

    Progress(io.arion4j.internal.run.Progress state) {
        this.state = state;
    }

    /** {@return the objective at the best feasible point so far, if there is one} */
    public OptionalDouble objective() {
        return Double.isFinite(state.objective()) ? OptionalDouble.of(state.objective()) : OptionalDouble.empty();
    }

    /** {@return a value that no feasible point betters, which may be infinite} */
    public double bound() {
        return state.bound();
    }

    /** {@return the distance between the objective and the bound, which is infinite until both are known} */
    public double gap() {
        return state.gap();
    }

    /** {@return how many nodes have been bounded} */
    public long nodes() {
        return state.nodes();
    }

    /** {@return how many nodes wait to be searched} */
    public long openNodes() {
        return state.openNodes();
    }

    /** {@return the time since the solve began} */
    public Duration elapsed() {
        return Duration.ofNanos(Math.round(state.seconds() * 1e9));
    }

    /** {@return one line for a log, whose form may change} */
    @Override
    public String toString() {
        return Numbers.format(
                "objective %.7g, bound %.7g, %d nodes, %d open, %.2f s",
                state.objective(), bound(), nodes(), openNodes(), state.seconds());
    }
}
