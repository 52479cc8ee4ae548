package io.arion4j.internal.hybrid;

import io.arion4j.internal.contract.UnivariateIndex;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Component;
import io.arion4j.kernels.tape.Tape;

/** What all threads share about a component and the domain that is searched. Immutable. */
final class HybridModel {
    final Component component;
    final double[] lower;
    final double[] upper;

    /** The width of each variable that counts as one. */
    final double[] scales;

    final UnivariateIndex parts;
    final Lifting lifting;
    final Tape probe;

    HybridModel(Component component, double[] lower, double[] upper, double[] scales, int maxColumns, Options options) {
        this.component = component;
        this.lower = lower;
        this.upper = upper;
        this.scales = scales;
        Tape tape = component.eased;
        parts = new UnivariateIndex(tape, component.integer, options.uses(Technique.UNIVARIATE_PARTS));
        lifting = new Lifting(
                tape,
                ColumnChoice.choose(
                        tape, parts, options.uses(Technique.AUXILIARY_VARIABLES) ? maxColumns - component.size() : 0));
        probe = SubgradientTightening.probe(tape);
    }

    boolean isBounded() {
        for (int j = 0; j < lower.length; j++) {
            if (Double.isInfinite(upper[j] - lower[j])) {
                return false;
            }
        }
        return true;
    }
}
