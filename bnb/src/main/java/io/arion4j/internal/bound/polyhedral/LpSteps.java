package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.separate.ProductSeparation;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import java.util.List;

/** The steps that a node's LP goes through, in order. */
public final class LpSteps {
    public static final List<Technique<LpStep.Factory>> ALL = List.of(
            Technique.always("free_columns", UnboundedColumns::new),
            Technique.always("cut_rounds", CutRounds::new),
            Technique.of("probing", Probing::new),
            Technique.of("rlt_cuts", bench -> new ProductRounds(bench, ProductSeparation.Kind.RLT)),
            Technique.of("cycle_cuts", bench -> new ProductRounds(bench, ProductSeparation.Kind.CYCLE)),
            Technique.of("eigenvalue_cuts", bench -> new ProductRounds(bench, ProductSeparation.Kind.EIGENVALUE)),
            new Technique<>("obbt", new Switch(Options.OBBT_DEPTH, -1), LpTightening::new),
            Technique.of("integer_cuts", IntegerRounds::new),
            Technique.of("node_cuts", NodeCuts::new),
            new Technique<>("blame", Branching.BY_VIOLATION, Blame::new),
            new Technique<>("reduced_costs", new Switch(Options.DBBT_DEPTH, -1), OptimalityTightening::new),
            Technique.of("reliability_branching", ReliabilityBranching::new));

    private LpSteps() {}
}
