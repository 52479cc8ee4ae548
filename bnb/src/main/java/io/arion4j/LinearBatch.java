package io.arion4j;

import io.arion4j.LinearProgram.Row;
import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.kernels.pdlp.CpuPdlp;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpShape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A batch of {@link LinearProgram}s in the kernels' layout, shared between PDLP and a simplex as node LPs are. */
final class LinearBatch {
    private static final Map<Option<Double>, Option<Double>> TOLERANCES =
            Map.of(Options.ABSOLUTE_TOLERANCE, Options.PDLP_ABS_TOL, Options.RELATIVE_TOLERANCE, Options.PDLP_REL_TOL);
    private static final Set<Option<?>> IN_EFFECT = Set.of(
            Options.THREADS,
            Options.TIME_LIMIT,
            Options.LP,
            Options.ABSOLUTE_TOLERANCE,
            Options.RELATIVE_TOLERANCE,
            Options.PDLP_ITERATION_LIMIT,
            Options.SKIP_HARD_PROBLEMS,
            Options.GPU_LP_BREAK_POINT);

    private final List<LinearProgram> programs;
    private final SolveContext context;
    private final LpBatch batch;

    private LinearBatch(List<LinearProgram> programs, SolveContext context) {
        this.programs = programs;
        this.context = context;
        batch = new LpBatch(sharedShape(programs));
        batch.reserve(programs.size());
        context.workers().forEach(programs.size(), (_, lp) -> write(lp));
    }

    static List<LinearResult> solve(List<LinearProgram> programs, Settings settings) {
        try (SolveContext context = new SolveContext(options(settings), new Solve(settings, _ -> {}))) {
            LinearBatch linear = new LinearBatch(programs, context);
            HandOff handOff = new HandOff(context, linear.batch.shape().variables());
            handOff.checkOptions();
            handOff.startBatch(programs.size());
            CpuPdlp pdlp = new CpuPdlp(linear.batch, context.workers(), context::mustStop);
            handOff.solve(pdlp, IntStream.range(0, programs.size()).toArray(), Double.POSITIVE_INFINITY);
            return IntStream.range(0, programs.size()).mapToObj(linear::result).toList();
        } catch (OptionException e) {
            throw new SolverException(e);
        }
    }

    private static Options options(Settings settings) {
        if (!settings.warnings.isEmpty()) {
            throw new OptionException(settings.warnings.getFirst());
        }
        if (settings.log != null) {
            throw new OptionException("a batch of linear programs has no log");
        }
        Options options = settings.options;
        if (options.cluster().isPresent()) {
            throw new OptionException("a batch of linear programs does not run on a cluster");
        }
        for (Option<?> option : Catalog.options()) {
            if (settings.options.isSet(option) && !IN_EFFECT.contains(option)) {
                throw new OptionException(option.name() + " does not apply to a batch of linear programs");
            }
            Option<Double> counterpart = TOLERANCES.get(option);
            if (settings.options.isSet(option) && counterpart != null) {
                options = options.with(counterpart, options.get(option));
            }
        }
        return options;
    }

    /** The pattern with an entry wherever any program has a nonzero. */
    private static LpShape sharedShape(List<LinearProgram> programs) {
        LinearProgram first = programs.getFirst();
        for (int lp = 0; lp < programs.size(); lp++) {
            LinearProgram program = programs.get(lp);
            if (program.lower.length != first.lower.length || !Arrays.equals(kinds(program), kinds(first))) {
                throw new IllegalArgumentException("program " + lp + " differs in shape from program 0");
            }
        }
        LpShape.Builder shape = new LpShape.Builder(first.lower.length);
        for (int i = 0; i < first.rows.size(); i++) {
            int row = i;
            int[] columns = IntStream.range(0, first.lower.length)
                    .filter(j -> programs.stream().anyMatch(program -> program.rows.get(row).coefficients[j] != 0))
                    .toArray();
            shape.addRow(first.rows.get(row).kind, columns);
        }
        return shape.build();
    }

    private static int[] kinds(LinearProgram program) {
        return program.rows.stream().mapToInt(row -> row.kind).toArray();
    }

    private void write(int lp) {
        LinearProgram program = programs.get(lp);
        int[] shape = batch.shape().code();
        batch.open(lp, program.lower, program.upper);
        for (int i = 0; i < program.rows.size(); i++) {
            Row row = program.rows.get(i);
            for (int e = LpShape.rowStart(shape, i); e < LpShape.variablesEnd(shape, i); e++) {
                batch.records()[batch.at(lp, Lp.VALUE) + e] = row.coefficients[LpShape.column(shape, e)];
            }
            Lp.finishRow(shape, batch.records(), batch.at(lp), 1, i, row.offset);
        }
    }

    private LinearResult result(int lp) {
        return new LinearResult(status(lp), batch.bound(lp), batch.point(lp));
    }

    private Status status(int lp) {
        if (batch.status(lp) == Lp.INFEASIBLE) {
            return Status.INFEASIBLE;
        }
        if (batch.status(lp) == Lp.SOLVED || meetsTolerances(lp)) {
            return Status.OPTIMAL;
        }
        if (!context.mustStop()) {
            return Status.SLOW_PROGRESS;
        }
        return context.monitor().stopRequested() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    }

    /** Whether the point meets every row, and its cost the bound, relative to the size of the row's terms. */
    private boolean meetsTolerances(int lp) {
        double[] point = batch.point(lp);
        Options options = context.options();
        for (Row row : programs.get(lp).rows) {
            double excess = row.kind == LpShape.OBJECTIVE ? -batch.bound(lp) : row.offset;
            double size = Math.abs(row.offset);
            for (int j = 0; j < point.length; j++) {
                excess += row.coefficients[j] * point[j];
                size += Math.abs(row.coefficients[j] * point[j]);
            }
            double violation = row.kind == LpShape.EQUALITY ? Math.abs(excess) : excess;
            if (violation > options.get(Options.PDLP_ABS_TOL) + options.get(Options.PDLP_REL_TOL) * size) {
                return false;
            }
        }
        return true;
    }
}
