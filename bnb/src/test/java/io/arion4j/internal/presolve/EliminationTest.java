package io.arion4j.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.solve.TestModel;
import org.junit.jupiter.api.Test;

class EliminationTest {
    private static final int STEPS = 400;

    /** The states of xₖ₊₁ = xₖ + (uₖ − sin xₖ)/100, with that many distinct controls. */
    private static Component integration(int controls) {
        TestModel model = new TestModel();
        var inputs = model.reals(controls, -1, 1);
        Expr state = model.real(0, 1);
        for (int k = 0; k < STEPS; k++) {
            Expr next = model.free();
            Expr rate = inputs.get(k % controls).minus(TestModel.call("sin", state));
            model.require(0, next.minus(state).minus(rate.times(0.01)), 0);
            state = next;
        }
        try (SolveContext context = new SolveContext(Options.DEFAULTS, SolveMonitor.NONE)) {
            return Presolver.presolve(model.minimize(state), false, context)
                    .components()
                    .getFirst();
        }
    }

    @Test
    void fewControlsAreAllThatIsLeft() {
        assertThat(integration(3).size()).isEqualTo(4);
    }

    @Test
    void manyControlsLeaveTheRowsSparse() {
        Component component = integration(STEPS);
        for (int i = 0; i < component.exact.rowCount(); i++) {
            assertThat(component.exact.row(i).variables().length).isLessThan(40);
        }
    }
}
