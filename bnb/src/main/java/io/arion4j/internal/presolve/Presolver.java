package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Decomposition.Part;
import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the steps of presolve in order. */
public final class Presolver {
    private static final int MAX_ROUNDS = 40;

    /** How much rows are eased, relative to their size. Rounding must not make a redundant equality contradict. */
    private static final double EASING = 1e-11;

    private final Options options;
    private final Statistics statistics;
    private final Draft draft;

    private Presolver(Draft draft, Options options, Statistics statistics) {
        this.draft = draft;
        // EAGO's branch_variable names the user's variables, so they must all stay.
        this.options = options.get(Options.BRANCH_VARIABLE).contains(false)
                ? options.without(PresolveSteps.ELIMINATION)
                : options;
        this.statistics = statistics;
    }

    /**
     * Presolves, and splits the problem into its independent components if {@code split} is set.
     *
     * @throws StoppedException if the solve must stop meanwhile
     */
    public static Presolved presolve(Problem problem, boolean split, SolveContext context) {
        return presolve(problem, split ? List.of() : List.of(new int[0]), context.options(), context);
    }

    /**
     * Presolves into components that hold the given groups of variables, as far as the model allows. With no groups, the
     * components are the independent ones.
     *
     * @throws StoppedException if the solve must stop meanwhile
     */
    public static Presolved presolve(Problem problem, List<int[]> groups, Options options, SolveContext context) {
        Translation translation = new Translation(problem, context::mustStop);
        Draft draft = translation.draft();
        draft.rows.addAll(translation.domains());
        for (int[] group : groups) {
            for (int j : group) {
                draft.kept[j] = true;
            }
        }
        warnOfNegativeBases(draft, translation.variablePowerBases(), context);
        Presolver presolver = new Presolver(draft, options, context.statistics());
        presolver.reduce();
        return new Presolved(draft.infeasible ? List.of() : presolver.components(groups), new Postsolve(draft));
    }

    /** The problem as a minimization on a tape, with the same variables and rows. Only like terms are merged. */
    public static Tape lower(Problem problem) {
        Draft draft = new Translation(problem, () -> false).draft();
        Flattening.apply(draft);
        int[] variables = IntStream.range(0, draft.variableCount()).toArray();
        return new Lowering(draft.terms, variables, false).tape(List.of(draft.objective), draft.rows);
    }

    private static void warnOfNegativeBases(Draft draft, List<Term> bases, SolveContext context) {
        if (bases.isEmpty()) {
            return;
        }
        TermRanges ranges = new TermRanges(draft, bases);
        for (Term base : bases) {
            if (ranges.lower(base) < 0) {
                context.monitor()
                        .warning("a power with a variable exponent has a base that may be negative;"
                                + " only points where the base is at least 0 are considered");
                return;
            }
        }
    }

    private void reduce() {
        do {
            if (draft.definitions.size() == MAX_ROUNDS) {
                Arrays.fill(draft.kept, true);
            }
            draft.definitions.add(new ArrayList<>());
            run(PresolveStep.Phase.REDUCE);
        } while (!draft.definitions.getLast().isEmpty());
        run(PresolveStep.Phase.RESTATE);
    }

    private void run(PresolveStep.Phase phase) {
        for (Technique<PresolveStep> step : PresolveSteps.ALL) {
            if (step.part().phase() == phase && step.isOn(options) && !draft.infeasible) {
                long start = System.nanoTime();
                List<Row> before = allRows();
                step.part().rewriting().accept(draft);
                statistics.tally(Statistics.Kind.PRESOLVE, step.name()).record(start, changes(before, allRows()));
            }
        }
    }

    /** With the objectives as rows too. */
    private List<Row> allRows() {
        List<Row> rows =
                new ArrayList<>(List.of(new Row(draft.objective, 0, 0), new Row(draft.relaxedObjective, 1, 1)));
        rows.addAll(draft.rows);
        rows.addAll(draft.redundantRows);
        return rows;
    }

    /** How many rows came, went or were rewritten. */
    private static int changes(List<Row> before, List<Row> after) {
        int[] bodies = new int[before.size()];
        for (int i = 0; i < bodies.length; i++) {
            bodies[i] = before.get(i).body().id;
        }
        Arrays.sort(bodies);
        int fresh = 0;
        for (Row row : after) {
            fresh += Arrays.binarySearch(bodies, row.body().id) < 0 ? 1 : 0;
        }
        return Math.max(fresh, before.size() - (after.size() - fresh));
    }

    private List<Component> components(List<int[]> groups) {

        List<Component> components = new ArrayList<>();
        List<Part> parts = Decomposition.split(draft, groups);
        for (Part part : parts) {
            draft.objective = part.objective();
            draft.rows = part.rows();
            components.add(component(part.kept(), parts.size() > 1 ? part.objective().offset : 0));
        }
        return components;
    }

    private Component component(List<Term> kept, double offset) {
        List<Term> roots = draft.roots();
        roots.addAll(kept);
        int[] variables = Draft.variablesOf(roots);
        Tape exact = new Lowering(draft.terms, variables, false).tape(List.of(draft.objective), draft.rows);
        draft.relaxedObjective = draft.objective;
        draft.redundantRows.clear();
        run(PresolveStep.Phase.STRENGTHEN);
        if (options.usesDefaultBounds()) {
            run(PresolveStep.Phase.STRENGTHEN_LP);
        }
        List<Row> rows = new ArrayList<>(draft.rows);
        rows.addAll(draft.redundantRows);
        List<Row> eased = new ArrayList<>();
        for (Row row : rows) {
            eased.add(ease(row));
        }
        Lowering lowering = new Lowering(draft.terms, variables, options.uses(Switch.UNIVARIATE_PARTS));
        return new Component(draft, variables, offset, exact, lowering.tape(List.of(draft.relaxedObjective), eased));
    }

    private static Row ease(Row row) {
        double size = row.body().kind == Term.Kind.SUM ? 0 : 1;
        for (double weight : row.body().weights) {
            size = Math.max(size, Math.abs(weight));
        }
        double floor = 10 * Math.min(size, 1);
        return new Row(
                row.body(),
                row.lower() - EASING * (floor + Math.abs(row.lower())),
                row.upper() + EASING * (floor + Math.abs(row.upper())));
    }
}
