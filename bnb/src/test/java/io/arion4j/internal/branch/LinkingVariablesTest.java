package io.arion4j.internal.branch;

import static org.assertj.core.api.Assertions.assertThat;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.solve.TestModel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LinkingVariablesTest {
    private static final int POINTS = 8;

    /** Fits y = a·exp(b·x) with errors in x and y. If the points are chained, each x is held below the next. */
    private static boolean @Nullable [] linksOfFit(boolean chained) {
        TestModel model = new TestModel();
        Expr a = model.real(0, 2);
        Expr b = model.real(0, 2);
        List<Expr> x = model.reals(POINTS, 0, 9);
        List<Expr> y = model.reals(POINTS, 0, 9);
        for (int k = 0; k < POINTS; k++) {
            model.require(0, a.times(TestModel.call("exp", b.times(x.get(k)))).minus(y.get(k)), 0);
            if (chained && k > 0) {
                model.require(0, x.get(k).minus(x.get(k - 1)), TestModel.INF);
                model.require(0, y.get(k).minus(y.get(k - 1)), TestModel.INF);
            }
        }
        Expr misfit = model.sum(
                POINTS, k -> x.get(k).plus(-k).pow(2).plus(y.get(k).plus(-k).pow(2)));
        return LinkingVariables.of(Presolver.lower(model.minimize(misfit)));
    }

    @Test
    void theParametersOfAFitLinkItsPoints() {
        boolean[] parameters = new boolean[2 + 2 * POINTS];
        parameters[0] = true;
        parameters[1] = true;
        assertThat(linksOfFit(false)).isEqualTo(parameters);
    }

    @Test
    void aChainHasNone() {
        assertThat(linksOfFit(true)).isNull();
    }
}
