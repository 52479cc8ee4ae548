package io.arion4j.internal.lp.handoff;

import io.arion4j.internal.lp.HostSolver;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpDevice;
import io.arion4j.kernels.pdlp.PdlpSettings;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Shares LPs between PDLP and the host's solvers, as ARION does: PDLP takes large batches, and the host takes small ones
 * and whatever PDLP leaves.
 *
 * <p>With {@code skip_hard_problems}, PDLP leaves an LP that needs several times the mean iterations of those that it
 * has solved. The mean is over earlier batches, so the rule does not depend on the order in which LPs end.
 */
public final class HandOff {
    private static final int HARD_FACTOR = 4;

    // No LP is hard before the first of these many iterations, and every LP is by the second.
    private static final int EASY_ITERATIONS = 256;
    private static final int HARD_ITERATIONS = 4096;

    private final Options options;
    private final HostSolvers host;
    private long solvedByPdlp;
    private long theirIterations;

    public HandOff(SolveContext context, int variables) {
        this(context, variables, Glpk::find);
    }

    /** With {@code glpk} in place of the installed GLPK. */
    public HandOff(SolveContext context, int variables, Supplier<Optional<HostSolver.Provider>> glpk) {
        options = context.options();
        host = new HostSolvers(context, variables + 1, glpk);
    }

    /** Refuses an {@code lp} that cannot be honoured, and warns of such a {@code cpu_solver}. Call it once a solve. */
    public void checkOptions() {
        host.checkOptions();
    }

    /** Forgets the warm starts, before a batch of this many new LPs. */
    public void startBatch(int count) {
        host.startBatch(count);
    }

    /** Solves the listed LPs of the device's batch, as far as {@code cutoff}. */
    public void solve(LpDevice device, int[] lps, double cutoff) {
        int[] left = lps.length > 0 && usesPdlp(lps.length) ? pdlp(device, lps, cutoff) : lps;
        if (left.length > 0 && host.exist()) {
            device.fetchRows(left);
            host.solve(device.batch(), left, cutoff);
        }
    }

    private boolean usesPdlp(int count) {
        return switch (options.get(Options.LP)) {
            case PDLP -> true;
            case AUTO -> count > options.get(Options.GPU_LP_BREAK_POINT) || !host.exist();
            case GLPK, SIMPLEX -> false;
        };
    }

    /** Runs PDLP and returns the LPs that it leaves. */
    private int[] pdlp(LpDevice device, int[] lps, double cutoff) {
        device.pdlp(
                lps,
                new PdlpSettings(
                        options.get(Options.PDLP_ABS_TOL),
                        options.get(Options.PDLP_REL_TOL),
                        cutoff,
                        iterationLimit()));
        LpBatch batch = device.batch();
        for (int lp : lps) {
            if (batch.status(lp) != Lp.OPEN) {
                solvedByPdlp++;
                theirIterations += batch.iterations(lp);
            }
        }
        return Arrays.stream(lps).filter(lp -> batch.status(lp) == Lp.OPEN).toArray();
    }

    private int iterationLimit() {
        int limit = options.get(Options.PDLP_ITERATION_LIMIT);
        if (!options.get(Options.SKIP_HARD_PROBLEMS)) {
            return limit;
        }
        long hard = solvedByPdlp == 0 ? HARD_ITERATIONS : HARD_FACTOR * theirIterations / solvedByPdlp;
        return Math.min(limit, Math.clamp(hard, EASY_ITERATIONS, HARD_ITERATIONS));
    }

    public LpCounts counts() {
        return host.counts().plus(new LpCounts(solvedByPdlp, 0, 0));
    }
}
