package io.arion4j.internal.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LiveNodesTest {
    @Test
    void onlyWhatIsHeldIsCounted() {
        ExprGraph graph = new ExprGraph();
        Expr x = graph.variable("x");
        Expr held = x;
        for (int i = 0; i < 600_000; i++) {
            held = held.plus(x);
        }
        for (int i = 0; i < 1_000_000; i++) {
            assertThat(x.times(i).isConstant()).isFalse();
        }
        System.gc();

        // The graph itself remembers up to 2¹⁹ nodes.
        assertThat(graph.size()).isGreaterThan(2_600_000);
        assertThat(graph.liveSize()).isBetween(590_000L, 1_140_000L);
        assertThat(ExprGraph.inOrder(List.of(held))).hasSize(600_001);
    }
}
