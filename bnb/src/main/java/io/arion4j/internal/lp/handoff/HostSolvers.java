package io.arion4j.internal.lp.handoff;

import io.arion4j.internal.lp.HostLp;
import io.arion4j.internal.lp.HostSolver;
import io.arion4j.internal.lp.simplex.DualSimplex;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.pdlp.LpBatch;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Solves LPs on all cores with GLPK or the embedded simplex. What GLPK cannot finish, the simplex tries. */
final class HostSolvers {
    private final SolveContext context;
    private final int columns;
    private final boolean wantsGlpk;
    private final Supplier<Optional<HostSolver.Provider>> glpk;
    private final @Nullable SimplexSolver[] simplexes;
    private final LongAdder byGlpk = new LongAdder();
    private final LongAdder bySimplex = new LongAdder();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private byte[] @Nullable [] bases = new byte[0][];
    private boolean warned;

    /** {@code glpk} is asked only if GLPK was chosen by name, or once an LP needs it. */
    HostSolvers(SolveContext context, int columns, Supplier<Optional<HostSolver.Provider>> glpk) {
        this.context = context;
        this.columns = columns;
        this.glpk = glpk;
        simplexes = new SimplexSolver[context.workers().count()];
        Options.Lp lp = context.options().get(Options.LP);
        wantsGlpk = lp == Options.Lp.GLPK
                || (lp != Options.Lp.SIMPLEX && context.options().get(Options.CPU_SOLVER) != Options.CpuSolver.SIMPLEX);
    }

    /** Refuses an {@code lp} that cannot be honoured, and warns of such a {@code cpu_solver}. */
    void checkOptions() {
        Options.Lp lp = context.options().get(Options.LP);
        Options.CpuSolver choice = context.options().get(Options.CPU_SOLVER);
        if (lp == Options.Lp.GLPK && glpk.get().isEmpty()) {
            throw new OptionException("lp=glpk needs GLPK, which was not found: " + Glpk.HOW_TO_INSTALL);
        }
        if (lp == Options.Lp.SIMPLEX && !simplexFits()) {
            throw new OptionException("lp=simplex takes at most " + (DualSimplex.MAX_COLUMNS - 1) + " variables");
        }
        if (wantsGlpk && choice == Options.CpuSolver.GLPK && glpk.get().isEmpty()) {
            context.monitor()
                    .warning("GLPK was not found, so the embedded simplex takes its place. To use GLPK, "
                            + Glpk.HOW_TO_INSTALL + ".");
        }
    }

    private boolean simplexFits() {
        return columns <= DualSimplex.MAX_COLUMNS;
    }

    /** Whether any solver can take LPs of this size. */
    boolean exist() {
        return simplexFits() || (wantsGlpk && glpk.get().isPresent());
    }

    /** Forgets the bases, before a batch of this many new LPs. */
    void startBatch(int count) {
        if (bases.length < count) {
            bases = new byte[count][];
        }
        Arrays.fill(bases, 0, count, null);
    }

    void solve(LpBatch batch, int[] lps, double cutoff) {
        HostSolver.@Nullable Provider provider = wantsGlpk ? glpk.get().orElse(null) : null;
        AtomicInteger next = new AtomicInteger();
        context.workers().forEach(Math.min(context.workers().count(), lps.length), (worker, item) -> {
            HostLp lp = new HostLp(batch);
            try (Guarded first = new Guarded(provider)) {
                for (int k = next.getAndIncrement();
                        k < lps.length && !context.mustStop();
                        k = next.getAndIncrement()) {
                    lp.load(lps[k]);
                    lp.basis = bases[lps[k]];
                    solve(lp, cutoff, first, worker);
                    bases[lps[k]] = lp.basis;
                }
            }
        });
        Throwable thrown = failure.get();
        if (thrown != null && !warned) {
            warned = true;
            context.monitor()
                    .warning("GLPK failed (" + thrown.getMessage()
                            + "), so the embedded simplex takes the LPs that it fails on.");
        }
    }

    private void solve(HostLp lp, double cutoff, Guarded first, int worker) {
        if (first.solve(lp, cutoff)) {
            byGlpk.increment();
        } else if (simplexFits()) {
            SimplexSolver simplex = simplexes[worker];
            if (simplex == null) {
                simplex = new SimplexSolver(columns);
                simplexes[worker] = simplex;
            }
            simplex.solve(lp, cutoff, context::mustStop);
            bySimplex.increment();
        }
    }

    LpCounts counts() {
        return new LpCounts(0, byGlpk.sum(), bySimplex.sum());
    }

    /** GLPK, if it is in use, on one thread. After a failure it starts afresh. */
    private final class Guarded implements AutoCloseable {
        private final HostSolver.@Nullable Provider provider;
        private @Nullable HostSolver solver;

        Guarded(HostSolver.@Nullable Provider provider) {
            this.provider = provider;
        }

        boolean solve(HostLp lp, double cutoff) {
            if (provider == null) {
                return false;
            }
            try {
                if (solver == null) {
                    solver = provider.open(columns);
                }
                return solver.solve(lp, cutoff, context::mustStop);
            } catch (RuntimeException | LinkageError e) {
                failure.compareAndSet(null, e);
                close();
                return false;
            }
        }

        @Override
        public void close() {
            HostSolver open = solver;
            solver = null;
            if (open != null) {
                open.close();
            }
        }
    }
}
