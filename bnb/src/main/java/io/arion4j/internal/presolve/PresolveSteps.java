package io.arion4j.internal.presolve;

import static io.arion4j.internal.presolve.PresolveStep.Phase.REDUCE;
import static io.arion4j.internal.presolve.PresolveStep.Phase.RESTATE;
import static io.arion4j.internal.presolve.PresolveStep.Phase.STRENGTHEN;
import static io.arion4j.internal.presolve.PresolveStep.Phase.STRENGTHEN_LP;

import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import java.util.List;
import java.util.Set;

/** The steps of presolve, in order. */
public final class PresolveSteps {
    /** Substitute the variables that an equality defines. */
    static final Switch ELIMINATION = Switch.named("elimination");

    public static final List<Technique<PresolveStep>> ALL = List.of(
            Technique.always("settled_choices", new PresolveStep(REDUCE, SettledChoices::resolve)),
            Technique.always("flattening", new PresolveStep(REDUCE, Flattening::apply)),
            Technique.always("row_cleanup", new PresolveStep(REDUCE, RowCleanup::apply)),
            Technique.always("implied_rows", new PresolveStep(REDUCE, TermRanges::dropImpliedRows)),
            new Technique<>("tight_rows", ELIMINATION, new PresolveStep(REDUCE, TightRows::apply)),
            Technique.always("fixed_variables", new PresolveStep(REDUCE, Elimination::removeFixed)),
            new Technique<>("elimination", ELIMINATION, new PresolveStep(REDUCE, Elimination::removeDefined)),
            Technique.of("periods", new PresolveStep(RESTATE, Periods::confine)),
            Technique.of("divisibility", new PresolveStep(RESTATE, Divisibility::apply)),
            new Technique<>(
                    "coefficient_tightening",
                    CoefficientTightening.SWITCH,
                    new PresolveStep(RESTATE, CoefficientTightening::apply)),
            Technique.of("logistic_forms", new PresolveStep(RESTATE, LogisticForms::restate)),
            Technique.of("activations", new PresolveStep(RESTATE, Activations::recognize)),
            Technique.of("exponential_sums", new PresolveStep(RESTATE, ExponentialSums::restate)),
            Technique.of("common_denominators", new PresolveStep(RESTATE, CommonDenominators::gather)),
            Technique.of("entropy_forms", new PresolveStep(RESTATE, EntropyForms::tighten)),
            Technique.of("common_factors", new PresolveStep(RESTATE, CommonFactors::extract)),
            Technique.always("pole_guards", new PresolveStep(RESTATE, Poles::dropRedundantGuards)),
            Technique.of("symmetry", new PresolveStep(STRENGTHEN, Symmetry::apply)),
            Technique.of("convex_quadratics", new PresolveStep(STRENGTHEN, ConvexQuadratics::apply)),
            Technique.of("row_products", new PresolveStep(STRENGTHEN_LP, RowProducts::apply)),
            Technique.of("hyperbolic_rows", new PresolveStep(STRENGTHEN_LP, HyperbolicRows::apply)),
            Technique.of("fractions", new PresolveStep(STRENGTHEN_LP, Fractions::apply)),
            Technique.of("parabolas", new PresolveStep(STRENGTHEN_LP, Parabolas::apply)),
            Technique.of("polar_forms", new PresolveStep(STRENGTHEN_LP, PolarForms::apply)),
            Technique.of("logarithmic_forms", new PresolveStep(STRENGTHEN_LP, LogarithmicForms::apply)));

    /** The switches of the steps that came before the split into components when checkpoint version 1 was made. */
    private static final Set<String> OF_FIRST_RELEASE = Set.of("elimination", "entropy_forms", "common_factors");

    private PresolveSteps() {}

    /** The options under which presolve splits a model as the first release did by default. */
    public static Options asFirstReleased(Options options) {
        Options released = options;
        for (Technique<PresolveStep> step : ALL) {
            Switch control = step.control();
            if (control != null && (step.part().phase() == REDUCE || step.part().phase() == RESTATE)) {
                Option<?> option = control.option();
                released = released.with(
                        option, OF_FIRST_RELEASE.contains(option.name()) ? option.defaultValue() : control.off());
            }
        }
        return released;
    }
}
