package io.arion4j.internal.solve;

import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.presolve.PresolveSteps;
import io.arion4j.internal.presolve.Presolved;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.search.Search;
import java.util.ArrayList;
import java.util.List;

/**
 * Presolves a problem so that a saved search can go on in it, whatever presolve that search was made with.
 *
 * <p>The saved boxes are stated in the model's own variables, so those variables are kept, in their parts. A single part
 * then always fits, since its objective is the model's. Several parts fit if presolve neither links them nor moves a
 * constant among their objectives. Otherwise the presolve of the first release is replayed.
 */
final class Resumption {
    private Resumption() {}

    static Presolved presolve(Problem problem, Checkpoint saved, SolveContext context) {
        List<int[]> parts = new ArrayList<>();
        for (Checkpoint.Part part : saved.parts()) {
            parts.add(part.variables());
        }
        Presolved presolved = Presolver.presolve(problem, parts, context.options(), context);
        if (Search.fits(presolved.components(), saved)) {
            return presolved;
        }
        Presolved replayed =
                Presolver.presolve(problem, parts, PresolveSteps.asFirstReleased(context.options()), context);
        if (!Search.fits(replayed.components(), saved)) {
            return presolved;
        }
        context.monitor()
                .warning("the checkpoint's tree needs the presolve that it was made with, so that one is used");
        return replayed;
    }
}
