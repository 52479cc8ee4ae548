package io.arion4j.internal.contract;

import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.singular.Expansion;

/** Gives finite ranges, by series, to what stays bounded beside a pole, at a 0/0 or far out. */
record SingularPoints(Component component) implements Contractor {
    @Override
    public boolean contract(Propagator propagator) {
        return Expansion.narrowAll(component.eased, component.singularities, propagator);
    }
}
