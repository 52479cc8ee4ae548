package io.arion4j.internal.solve;

import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.PresolveSteps;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A presolved problem, with the choices that give it again.
 *
 * @param groups the variables that are kept, each group in one component; none for the independent components
 * @param asFirstReleased whether the presolve of the first release was replayed
 */
record Reduction(List<int[]> groups, boolean asFirstReleased, Presolved presolved) {
    static Reduction by(Problem problem, List<int[]> groups, boolean asFirstReleased, SolveContext context) {
        Options options = asFirstReleased ? PresolveSteps.asFirstReleased(context.options()) : context.options();
        return new Reduction(groups, asFirstReleased, Presolver.presolve(problem, groups, options, context));
    }

    /** For a new search, or for a saved one. */
    static Reduction of(Problem problem, @Nullable Checkpoint saved, SolveContext context) {
        if (saved != null) {
            return resuming(problem, saved, context);
        }
        // GroupMethod and KelleyMethod get one tree.
        boolean split =
                context.options().uses(Switch.COMPONENTS) && context.options().usesDefaultBounds();
        return by(problem, split ? List.of() : List.of(new int[0]), false, context);
    }

    /**
     * Presolves so that a saved search can go on, whatever presolve it was made with.
     *
     * <p>The saved boxes are stated in the model's own variables, so those variables are kept, in their parts. A single part
     * then always fits, since its objective is the model's. Several parts fit if presolve neither links them nor moves a
     * constant among their objectives. Otherwise the presolve of the first release is replayed.
     */
    private static Reduction resuming(Problem problem, Checkpoint saved, SolveContext context) {
        List<int[]> parts = new ArrayList<>();
        for (Checkpoint.Part part : saved.parts()) {
            parts.add(part.variables());
        }
        Reduction usual = by(problem, parts, false, context);
        if (Search.fits(usual.presolved.components(), saved)) {
            return usual;
        }
        Reduction replayed = by(problem, parts, true, context);
        if (!Search.fits(replayed.presolved.components(), saved)) {
            return usual;
        }
        context.monitor()
                .warning("the checkpoint's tree needs the presolve that it was made with, so that one is used");
        return replayed;
    }
}
