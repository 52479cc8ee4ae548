package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.Decomposition.Part;
import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.internal.solve.SolveContext;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the passes of presolve in order. */
public final class Presolver {
    private static final int MAX_ROUNDS = 40;

    /** How much rows are eased, relative to their size. Rounding must not make a redundant equality contradict. */
    private static final double EASING = 1e-11;

    private final Options options;
    private final Draft draft;

    private Presolver(Draft draft, Options options) {
        this.draft = draft;

        this.options = options;
    }

    /**
     * Presolves, and splits the problem into its independent components if {@code split} is set.
     *
     * @throws StoppedException if the solve must stop meanwhile
     */
    public static Presolved presolve(Problem problem, boolean split, SolveContext context) {
        Translation translation = new Translation(problem, context::mustStop);
        Draft draft = translation.draft();
        draft.rows.addAll(translation.domains());
        warnOfNegativeBases(draft, translation.variablePowerBases(), context);
        Presolver presolver = new Presolver(draft, context.options());
        List<Component> components = presolver.reduce() ? presolver.components(split) : List.of();
        return new Presolved(components, new Postsolve(draft));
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

    /** Returns false if the model is infeasible. */
    private boolean reduce() {
        // EAGO's branch_variable names the user's variables, so they must all stay.
        boolean useEqualities = options.uses(Technique.ELIMINATION)
                && !options.get(Options.BRANCH_VARIABLE).contains(false);
        for (int round = 0; ; round++) {
            SettledChoices.resolve(draft);
            Flattening.apply(draft);
            if (!RowCleanup.apply(draft)) {
                return false;
            }
            TermRanges.dropImpliedRows(draft);
            if (useEqualities) {
                TightRows.apply(draft);
            }
            if (round == MAX_ROUNDS || !Elimination.round(draft, useEqualities)) {
                break;
            }
        }
        if (options.uses(Technique.ENTROPY_FORMS)) {
            EntropyForms.tighten(draft);
        }
        if (options.uses(Technique.COMMON_FACTORS)) {
            new CommonFactors(draft.terms).apply(draft);
        }
        Poles.dropRedundantGuards(draft);
        return true;
    }

    private List<Component> components(boolean split) {

        List<Component> components = new ArrayList<>();
        List<Part> parts = split ? Decomposition.split(draft) : List.of(new Part(draft.objective, draft.rows));
        for (Part part : parts) {
            draft.objective = part.objective();
            draft.rows = part.rows();
            components.add(component(parts.size() > 1 ? part.objective().offset : 0));
        }
        return components;
    }

    private Component component(double offset) {
        int[] variables = Draft.variablesOf(draft.roots());
        Tape exact = new Lowering(draft.terms, variables, false).tape(List.of(draft.objective), draft.rows);
        Term objective = draft.objective;
        List<Row> rows = new ArrayList<>(draft.rows);
        if (options.uses(Technique.CONVEX_QUADRATICS)) {
            objective = ConvexQuadratics.objective(draft);
            rows.addAll(ConvexQuadratics.rows(draft));
        }
        if (options.uses(Technique.ROW_PRODUCTS) && options.usesHybridBounds()) {
            rows.addAll(RowProducts.of(draft));
        }
        if (options.uses(Technique.LOGARITHMIC_FORMS) && options.usesHybridBounds()) {
            rows.addAll(LogarithmicForms.of(draft));
        }
        List<Row> eased = new ArrayList<>();
        for (Row row : rows) {
            eased.add(ease(row));
        }
        Lowering lowering = new Lowering(draft.terms, variables, options.uses(Technique.UNIVARIATE_PARTS));
        return new Component(draft, variables, offset, exact, lowering.tape(List.of(objective), eased));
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
