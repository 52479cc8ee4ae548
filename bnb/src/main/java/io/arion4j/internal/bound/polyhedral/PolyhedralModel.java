package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.polyhedral.lifted.ColumnChoice;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.interval.UnivariateIndex;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Tape;

/** What all threads share about a component and the domain that is searched. Immutable. */
final class PolyhedralModel {
    final Component component;
    final Box domain;

    /** The width of each variable that counts as one. */
    final double[] scales;

    final UnivariateIndex parts;
    final Lifting lifting;

    PolyhedralModel(Component component, Box domain, int maxColumns, Options options) {
        this.component = component;
        this.domain = domain;
        scales = domain.scales();
        Tape tape = component.eased;
        parts = new UnivariateIndex(tape, component.integer, options.uses(Switch.UNIVARIATE_PARTS));
        lifting = new Lifting(
                tape,
                ColumnChoice.choose(
                        tape, parts, options.uses(Switch.AUXILIARY_VARIABLES) ? maxColumns - component.size() : 0));
    }
}
