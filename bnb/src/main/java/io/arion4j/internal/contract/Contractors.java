package io.arion4j.internal.contract;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Singularities;
import java.util.List;

/** The contractors, in the order in which a node meets them. */
public final class Contractors {
    public static final List<Technique<Contractor.Factory>> ALL = List.of(
            new Technique<>("singular_points", Singularities.SWITCH, (component, _) -> new SingularPoints(component)),
            new Technique<>(
                    "subgrad_tighten",
                    new Switch(Options.SUBGRAD_TIGHTEN, false),
                    (component, _) -> new SubgradientTightening(component.eased)),
            Technique.of("monotonicity", Monotonicity::new));

    private Contractors() {}
}
