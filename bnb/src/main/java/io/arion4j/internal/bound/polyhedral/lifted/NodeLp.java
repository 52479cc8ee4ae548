package io.arion4j.internal.bound.polyhedral.lifted;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting.LinearRow;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.internal.lp.simplex.Certificate;
import io.arion4j.internal.lp.simplex.DualSimplex;
import io.arion4j.internal.lp.simplex.Simplex;
import io.arion4j.internal.lp.simplex.Simplex.Status;
import io.arion4j.internal.lp.simplex.SparseSimplex;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The LP of the node that a thread is working on: the lifting's linear rows, and then cuts. */
public final class NodeLp {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static final int MAX_IDLE_ROUNDS = 2;
    private static final double TIGHT = 1e-7;

    public final Lifting lifting;
    public final double[] lower;
    public final double[] upper;

    private final Simplex simplex;
    private final double[] cost;
    private final List<Cut> cuts = new ArrayList<>();
    private int[] idleRounds = new int[16];
    private boolean[] stale = new boolean[0];
    private Affine objective;
    private double sign = 1;
    private long solves;
    private double lastBound;

    public NodeLp(Lifting lifting, boolean sparse, BooleanSupplier mustStop) {
        this.lifting = lifting;
        int columns = lifting.columnCount();
        simplex = sparse ? new SparseSimplex(columns, mustStop) : new DualSimplex(columns);
        lower = new double[columns];
        upper = new double[columns];
        cost = new double[columns];
        objective = lifting.objective;
    }

    public void start(Ranges ranges, Inheritance inherited) {
        for (int c = 0; c < lower.length; c++) {
            lower[c] = ranges.lower[lifting.origin[c]];
            upper[c] = ranges.upper[lifting.origin[c]];
        }
        chooseObjective(lifting.objective, 1);
        simplex.reset(cost, lower, upper);
        for (LinearRow row : lifting.linearRows) {
            Affine form = row.form();
            simplex.addRow(form.indices, form.weights, 0, form.indices.length, row.lower(), row.upper());
        }
        cuts.clear();
        for (Cut cut : inherited.cuts) {
            add(cut);
        }
        if (inherited.basis.length > 0) {
            simplex.restore(inherited.basis);
        }
    }

    public void updateBounds(Ranges ranges) {
        for (int c = 0; c < lower.length; c++) {
            int slot = lifting.origin[c];
            if (ranges.lower[slot] != lower[c] || ranges.upper[slot] != upper[c]) {
                lower[c] = ranges.lower[slot];
                upper[c] = ranges.upper[slot];
                simplex.setBounds(c, lower[c], upper[c]);
            }
        }
    }

    public void add(Cut cut) {
        if (idleRounds.length == cuts.size()) {
            idleRounds = Arrays.copyOf(idleRounds, 2 * cuts.size());
        }
        idleRounds[cuts.size()] = 0;
        cuts.add(cut);
        simplex.addRow(cut.columns, cut.weights, 0, cut.columns.length, cut.level, INF);
    }

    /** Adds the row that keeps the objective at or below the cutoff, unless a column's bound says as much. */
    public void holdObjectiveBelow(double cutoff) {
        Affine form = lifting.objective;
        if (Double.isFinite(cutoff) && form.indices.length > 1) {
            double[] negated = form.weights.clone();
            for (int k = 0; k < negated.length; k++) {
                negated[k] = -negated[k];
            }
            int slot = lifting.base.row(Tape.OBJECTIVE).slot();
            add(new Cut(form.indices, negated, Rounding.down(form.offset - cutoff), slot));
        }
    }

    /** Drops the cuts that were idle at each of the last few calls. Every row slows every pivot. */
    public void dropIdleCuts() {
        int first = lifting.linearRows.size();
        if (stale.length < first + cuts.size()) {
            stale = new boolean[2 * (first + cuts.size())];
        }
        int kept = 0;
        for (int i = 0; i < cuts.size(); i++) {
            int rounds = simplex.isActive(first + i) ? 0 : idleRounds[i] + 1;
            stale[first + i] = rounds > MAX_IDLE_ROUNDS;
            if (!stale[first + i]) {
                idleRounds[kept] = rounds;
                cuts.set(kept++, cuts.get(i));
            }
        }
        if (kept < cuts.size()) {
            cuts.subList(kept, cuts.size()).clear();
            simplex.removeRows(stale);
        }
    }

    /** Minimizes direction × form from now on. */
    public void aimAt(Affine form, double direction) {
        chooseObjective(form, direction);
        simplex.setCost(cost);
    }

    private void chooseObjective(Affine form, double direction) {
        objective = form;
        sign = direction;
        Arrays.fill(cost, 0);
        form.addTo(cost, direction);
    }

    /** Returns a proven bound on what is being minimized: +∞ if the LP is infeasible. */
    public double solve(double cutoff) {
        solves++;
        double offset = sign * objective.offset;
        long maxPivots = 100 + 4L * (lower.length + simplex.rowCount());
        if (simplex instanceof DualSimplex) {
            // It does not look at the clock.
            maxPivots = Math.min(maxPivots, 500_000_000 / (1 + lower.length * lower.length));
        }
        Status status = simplex.solve(Rounding.up(cutoff - offset), (int) maxPivots);
        lastBound = status == Status.INFEASIBLE
                ? INF
                : withOffset(simplex.certificate().bound());
        return lastBound;
    }

    /** What the last {@link #solve} returned. */
    public double lastBound() {
        return lastBound;
    }

    /** See {@link SparseSimplex#probe}. The LP must be a sparse one. */
    public double probe(int column, double least, double most, double cutoff, int maxPivots) {
        double bound = ((SparseSimplex) simplex)
                .probe(column, least, most, Rounding.up(cutoff - sign * objective.offset), maxPivots);
        return bound == INF ? INF : withOffset(bound);
    }

    /** See {@link SparseSimplex#isolate}. The LP must be a sparse one. */
    public int isolate(int column, int[] rows, double[] multipliers) {
        return ((SparseSimplex) simplex).isolate(column, rows, multipliers);
    }

    public int rowCount() {
        return simplex.rowCount();
    }

    /** The rows before the cuts. */
    public int modelRowCount() {
        return lifting.linearRows.size();
    }

    public int[] columnsOf(int row) {
        return row < modelRowCount()
                ? lifting.linearRows.get(row).form().indices
                : cuts.get(row - modelRowCount()).columns;
    }

    public double[] weightsOf(int row) {
        return row < modelRowCount()
                ? lifting.linearRows.get(row).form().weights
                : cuts.get(row - modelRowCount()).weights;
    }

    public double lowerOf(int row) {
        return row < modelRowCount() ? lifting.linearRows.get(row).lower() : cuts.get(row - modelRowCount()).level;
    }

    public double upperOf(int row) {
        return row < modelRowCount() ? lifting.linearRows.get(row).upper() : INF;
    }

    public List<Cut> activeCuts() {
        List<Cut> active = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            if (simplex.isActive(modelRowCount() + i)) {
                active.add(cuts.get(i));
            }
        }
        return active;
    }

    /** A bound from the certificate, with the objective's constant added. */
    public double withOffset(double bound) {
        return Rounding.down(bound + sign * objective.offset);
    }

    public Certificate certificate() {
        return simplex.certificate();
    }

    public double[] point() {
        return simplex.point();
    }

    public long work() {
        return simplex.work();
    }

    public long solves() {
        return solves;
    }

    /** Adds to each base slot the multipliers of its cuts. */
    public void addMultipliers(double[] bySlot) {
        int first = lifting.linearRows.size();
        for (int i = 0; i < cuts.size(); i++) {
            if (cuts.get(i).slot != Cut.NO_SLOT) {
                bySlot[cuts.get(i).slot] += Math.abs(simplex.multiplier(first + i));
            }
        }
    }

    /** The active cuts and the basis. A sparse LP, in which a row costs little and a round much, keeps the tight cuts too. */
    public Inheritance bequeath(@Nullable Ranges ranges, long rangeBytes) {
        byte[] basis = simplex.basis();
        int fixed = lower.length + lifting.linearRows.size();
        Cut[] kept = new Cut[cuts.size()];
        int count = 0;
        long bytes = rangeBytes;
        for (int i = 0; i < kept.length; i++) {
            if (basis[fixed + i] != 0
                    || (simplex instanceof SparseSimplex && cuts.get(i).violation(point()) > -TIGHT)) {
                basis[fixed + count] = (byte) Math.abs(basis[fixed + i]);
                kept[count++] = cuts.get(i);
                bytes += cuts.get(i).bytes();
            }
        }
        return new Inheritance(ranges, Arrays.copyOf(kept, count), Arrays.copyOf(basis, fixed + count), bytes);
    }
}
