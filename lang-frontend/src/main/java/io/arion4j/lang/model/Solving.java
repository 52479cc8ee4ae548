package io.arion4j.lang.model;

import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.multi.Frontier;
import io.arion4j.internal.multi.Ranking;
import io.arion4j.internal.multi.Solutions;
import io.arion4j.internal.multi.Strategy;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.lang.context.ArionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Carries out {@code optimize!}. */
public final class Solving {
    private Solving() {}

    public static void optimize(JumpModel model) {
        Optimizer optimizer = model.optimizer();
        if (optimizer.isForeign()) {
            ArionContext.get()
                    .warn(optimizer.solver() + " is not used: Arion4j solves the model, to global optimality");
        }
        Extension extension = optimizer.extension();
        SymbolicProblem twin = extension == null ? null : extension.problem();
        Options options =
                extension == null ? optimizer.options() : extension.options().overriddenBy(optimizer.options());
        Formulated formulated = model.formulate();
        Problem own = formulated.problem();
        Problem problem = twin == null || twin.model() == model ? own : Restatement.reconcile(twin.model(), model, own);
        Solutions solutions = solve(problem, formulated, optimizer.results(), options);
        if (twin != null) {
            twin.model().setOutcome(new Outcome(solutions, twin.model().formulate(), options));
        }
        model.workspace().adopt(twin == null ? model : twin.model());
        model.setOutcome(new Outcome(
                solutions,
                own.variables().isEmpty() && twin != null ? twin.model().formulate() : formulated,
                options));
    }

    private static Solutions solve(Problem problem, Formulated formulated, ResultSettings settings, Options options) {
        Wording wording = problem.constraints().size()
                        == formulated.problem().constraints().size()
                ? formulated
                : Wording.NUMBERED;
        BiFunction<Options, SolveMonitor, Solutions> several =
                settings.values().isEmpty() && formulated.objectives().isEmpty()
                        ? null
                        : several(problem, formulated, settings);
        if (several == null) {
            return Solutions.of(ScriptMonitor.run(Job.of(problem, wording), options));
        }
        List<Solutions> found = new ArrayList<>();
        List<Options> used = new ArrayList<>();
        ScriptMonitor.run(
                new Job(problem, wording, (chosen, monitor, _) -> {
                    used.add(chosen);
                    found.add(several.apply(chosen, monitor));
                    return found.getFirst().summary();
                }),
                options);
        if (used.getFirst().get(Options.VERBOSITY) > 0) {
            ArionContext.write(
                    ArionContext.get().out(), ModelText.results(new Outcome(found.getFirst(), formulated, options)));
        }
        return found.getFirst();
    }

    /** The solve that gives several results, if the model or its settings ask for one. */
    private static @Nullable BiFunction<Options, SolveMonitor, Solutions> several(
            Problem problem, Formulated formulated, ResultSettings settings) {
        ResultSettings.Reader reader = settings.reader();
        BiFunction<Options, SolveMonitor, Solutions> solve = null;
        if (!formulated.objectives().isEmpty()) {
            Strategy strategy = reader.strategy(formulated.objectives().size());
            solve = (options, monitor) -> Frontier.solve(problem, formulated.objectives(), strategy, options, monitor);
        } else if (reader.poolSize() > 1) {
            double gap = reader.poolGap();
            solve = (options, monitor) ->
                    Ranking.solve(problem, formulated.stated(), reader.poolSize(), gap, options, monitor);
        }
        reader.warnOfUnread();
        return solve;
    }
}
