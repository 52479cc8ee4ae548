package io.arion4j.lang.model;

import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.lang.context.ArionContext;

/** Carries out {@code optimize!}. */
public final class Solving {
    private Solving() {}

    public static void optimize(JumpModel model) {
        ArionContext context = ArionContext.get();
        Optimizer optimizer = model.optimizer();
        if (optimizer.isForeign()) {
            context.warn(optimizer.solver() + " is not used: Arion4j solves the model, to global optimality");
        }
        Extension extension = optimizer.extension();
        SymbolicProblem twin = extension == null ? null : extension.problem();
        Options options =
                extension == null ? optimizer.options() : extension.options().overriddenBy(optimizer.options());
        Formulated formulated = model.formulate();
        Problem own = formulated.problem();
        Problem problem = twin == null || twin.model() == model ? own : Restatement.reconcile(twin.model(), model, own);
        SolveResult result = ScriptMonitor.run(
                Job.of(
                        problem,
                        problem.constraints().size() == formulated.sources().size() ? formulated : Wording.NUMBERED),
                options);
        if (twin != null) {
            twin.model().setOutcome(new Outcome(result, twin.model().formulate(), options));
        }
        model.workspace().adopt(twin == null ? model : twin.model());
        model.setOutcome(new Outcome(
                result, own.variables().isEmpty() && twin != null ? twin.model().formulate() : formulated, options));
    }
}
