package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.polyhedral.lifted.ColumnChoice;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.bound.polyhedral.lifted.LpChoice;
import io.arion4j.internal.bound.polyhedral.lifted.SweepCost;
import io.arion4j.internal.interval.UnivariateIndex;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Tape;

/** What all threads share about a component and the domain that is searched. Only the history and the payoff change. */
final class PolyhedralModel {
    final Component component;
    final Box domain;

    /** The width of each variable that counts as one. */
    final double[] scales;

    final UnivariateIndex parts;
    final Lifting lifting;

    /** Whether the LPs go to the sparse simplex method. */
    final boolean sparse;

    /** Whether there are integers, and the LP is fit for probing, integer cuts and trial branchings. */
    final boolean getsIntegerTechniques;

    final GainHistory history;

    final Payoff payoff = new Payoff(LpSteps.ALL.size());

    /** The work of one pass over the component's tape. */
    final long sweepCost;

    PolyhedralModel(Component component, Box domain, int maxDenseColumns, Options options) {
        this.component = component;
        this.domain = domain;
        scales = domain.scales();
        Tape tape = component.eased;
        parts = new UnivariateIndex(tape, component.integer, options.uses(Switch.UNIVARIATE_PARTS));
        lifting = new Lifting(
                tape,
                options.uses(Switch.AUXILIARY_VARIABLES)
                        ? ColumnChoice.choose(tape, component.integer, parts)
                        : ColumnChoice.variablesOnly(tape));
        int integers = 0;
        for (boolean integer : component.integer) {
            integers += integer ? 1 : 0;
        }
        sparse = !options.uses(Switch.DENSE_SIMPLEX) || LpChoice.isSparse(lifting, integers, maxDenseColumns);
        // The root of an unbounded domain only serves to derive bounds.
        getsIntegerTechniques = sparse && integers > 0 && domain.isBounded();
        history = new GainHistory(getsIntegerTechniques ? component.size() : 0);
        sweepCost = SweepCost.of(tape);
    }
}
