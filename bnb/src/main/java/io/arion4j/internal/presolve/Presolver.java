package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Decomposition.Part;
import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.internal.singular.Singularity;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the steps of presolve in order. */
public final class Presolver {
    private static final int MAX_ROUNDS = 40;

    private final Options options;
    private final Statistics statistics;
    private final Draft draft;
    private final boolean easesExactRows;

    private Presolver(Draft draft, Options options, boolean easesExactRows, Statistics statistics) {
        this.easesExactRows = easesExactRows;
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
        return presolve(problem, groups, options, Precision.SLACK, false, context);
    }

    /**
     * Presolves with the rows eased by {@code slack}, so that bounds keep the points that miss them by no more.
     *
     * @param everywhere whether local solves aim at rows that are eased by half of that
     * @throws StoppedException if the solve must stop meanwhile
     */
    public static Presolved presolveLeniently(Problem problem, double slack, boolean everywhere, SolveContext context) {
        return presolve(problem, List.of(), context.options(), slack, everywhere, context);
    }

    private static Presolved presolve(
            Problem problem,
            List<int[]> groups,
            Options options,
            double slack,
            boolean easesExactRows,
            SolveContext context) {
        Translation translation = new Translation(problem, options, context::mustStop);
        Draft draft = translation.draft();
        StatedRows.measure(draft, slack);
        draft.rows.addAll(translation.domains());
        for (int[] group : groups) {
            for (int j : group) {
                draft.kept[j] = true;
                draft.resumes = true;
            }
        }
        warnOfNegativeBases(draft, translation.confinedBases(), context);
        Presolver presolver = new Presolver(draft, options, easesExactRows, context.statistics());
        presolver.reduce();
        return new Presolved(draft.infeasible ? List.of() : presolver.components(groups), new Postsolve(draft));
    }

    /** The problem as a minimization on a tape, with the same variables and rows. Only like terms are merged. */
    public static Tape lower(Problem problem) {
        Draft draft = new Translation(problem, Options.DEFAULTS, () -> false).draft();
        Flattening.apply(draft);
        int[] variables = IntStream.range(0, draft.variableCount()).toArray();
        return new Lowering(draft.terms, variables, false).tape(List.of(draft.objective), draft.rows);
    }

    private static void warnOfNegativeBases(Draft draft, List<Term> bases, SolveContext context) {
        if (bases.isEmpty()) {
            return;
        }
        TermRanges ranges = new TermRanges(draft);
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
        int[] variables = Draft.variablesIn(kept.isEmpty() ? draft.inOrder() : Term.inOrder(roots));
        List<Row> stated = new ArrayList<>(draft.rows);
        stated.replaceAll(row -> RowForms.inUserUnits(draft.terms, easesExactRows ? RowForms.eased(row, 0.5) : row));
        Tape exact = new Lowering(draft.terms, variables, false).tape(List.of(draft.objective), stated);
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
            eased.add(RowForms.eased(row, 1));
        }
        Lowering lowering = new Lowering(draft.terms, variables, options.uses(Switch.UNIVARIATE_PARTS));
        Tape relaxed = lowering.tape(List.of(draft.relaxedObjective), eased);
        List<Singularity> singularities =
                options.uses(Singularities.SWITCH) ? Singularities.of(draft, variables, lowering, relaxed) : List.of();
        return new Component(draft, variables, offset, exact, relaxed, singularities);
    }
}
