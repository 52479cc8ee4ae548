package io.arion4j.internal.lp.glpk;

import static org.gnu.glpk.GLPKConstants.GLP_BS;
import static org.gnu.glpk.GLPKConstants.GLP_DB;
import static org.gnu.glpk.GLPKConstants.GLP_DUALP;
import static org.gnu.glpk.GLPKConstants.GLP_EBADB;
import static org.gnu.glpk.GLPKConstants.GLP_ECOND;
import static org.gnu.glpk.GLPKConstants.GLP_EITLIM;
import static org.gnu.glpk.GLPKConstants.GLP_ESING;
import static org.gnu.glpk.GLPKConstants.GLP_FR;
import static org.gnu.glpk.GLPKConstants.GLP_FX;
import static org.gnu.glpk.GLPKConstants.GLP_LO;
import static org.gnu.glpk.GLPKConstants.GLP_MSG_OFF;
import static org.gnu.glpk.GLPKConstants.GLP_NL;
import static org.gnu.glpk.GLPKConstants.GLP_NOFEAS;
import static org.gnu.glpk.GLPKConstants.GLP_NU;
import static org.gnu.glpk.GLPKConstants.GLP_OPT;
import static org.gnu.glpk.GLPKConstants.GLP_UP;

import io.arion4j.internal.lp.HostLp;
import io.arion4j.internal.lp.HostSolver;
import java.util.function.BooleanSupplier;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.GlpkTerminal;
import org.gnu.glpk.GlpkTerminalListener;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;

/** GLPK's dual simplex on one thread. GLPK counts from 1, and keeps its memory in an environment for each thread. */
final class GlpkSolver implements HostSolver {
    private static final int PIVOTS_PER_POLL = 200;

    /** GLPK prints an error even when it is told to be quiet, so a listener swallows its output. */
    private static final GlpkTerminalListener SILENCE = text -> false;

    private final int columns;

    private final glp_prob problem = GLPK.glp_create_prob();
    private final glp_smcp parameters = new glp_smcp();
    private final SWIGTYPE_p_int indices;
    private final SWIGTYPE_p_double values;

    /** On an error GLPK-Java frees the thread's environment, and the problem with it. */
    private boolean lost;

    GlpkSolver(int columns) {
        this.columns = columns;
        indices = GLPK.new_intArray(columns + 1);
        values = GLPK.new_doubleArray(columns + 1);
        GlpkTerminal.addListener(SILENCE);
        GLPK.glp_term_hook(null, null);
        GLPK.glp_init_smcp(parameters);
        parameters.setMsg_lev(GLP_MSG_OFF);
        parameters.setMeth(GLP_DUALP);
        parameters.setIt_lim(PIVOTS_PER_POLL);
    }

    @Override
    public boolean solve(HostLp lp, double cutoff, BooleanSupplier stop) {
        try {
            load(lp);
            parameters.setObj_ul(Math.clamp(cutoff, -Double.MAX_VALUE, Double.MAX_VALUE));
            boolean finished = run(lp, stop);
            if (!finished && lp.bound() < cutoff && !stop.getAsBoolean()) {
                // GLPK's objective can pass the cutoff before its multipliers prove that.
                parameters.setObj_ul(Double.MAX_VALUE);
                finished = run(lp, stop);
            }
            return finished || lp.bound() >= cutoff;
        } catch (GlpkException e) {
            lost = true;
            throw e;
        }
    }

    /** Returns whether GLPK reached the optimum or a ray that holds. */
    private boolean run(HostLp lp, BooleanSupplier stop) {
        int code = optimize(lp, stop);
        int status = GLPK.glp_get_status(problem);
        if (code == 0 && status == GLP_NOFEAS) {
            return provesInfeasible(lp);
        }
        lp.accept(j -> GLPK.glp_get_col_prim(problem, j + 1), row -> GLPK.glp_get_row_dual(problem, row + 1));
        lp.basis = basis(lp);
        return code == 0 && status == GLP_OPT;
    }

    private void load(HostLp lp) {
        GLPK.glp_erase_prob(problem);
        GLPK.glp_add_cols(problem, columns);
        for (int j = 0; j < columns; j++) {
            GLPK.glp_set_col_bnds(problem, j + 1, boundType(lp.lower[j], lp.upper[j]), lp.lower[j], lp.upper[j]);
        }
        GLPK.glp_set_obj_coef(problem, columns, 1);
        if (lp.rowCount() > 0) {
            GLPK.glp_add_rows(problem, lp.rowCount());
        }
        for (int row = 0; row < lp.rowCount(); row++) {
            int count = 0;
            double largest = 1e-30;
            for (int e = lp.rowStart[row]; e < lp.rowStart[row + 1]; e++) {
                GLPK.intArray_setitem(indices, ++count, lp.columns[e] + 1);
                GLPK.doubleArray_setitem(values, count, lp.values[e]);
                largest = Math.max(largest, Math.abs(lp.values[e]));
            }
            GLPK.glp_set_mat_row(problem, row + 1, count, indices, values);
            GLPK.glp_set_row_bnds(problem, row + 1, lp.isEquality(row) ? GLP_FX : GLP_UP, lp.limit[row], lp.limit[row]);
            GLPK.glp_set_rii(problem, row + 1, count == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest)));
        }
        if (lp.basis != null) {
            install(lp.basis);
        } else {
            // With t at its lower bound, the slack basis is dual feasible.
            GLPK.glp_set_col_stat(problem, columns, GLP_NL);
        }
    }

    private static int boundType(double lower, double upper) {
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? GLP_FR : GLP_UP;
        }
        return Double.isInfinite(upper) ? GLP_LO : lower == upper ? GLP_FX : GLP_DB;
    }

    private void install(byte[] sides) {
        for (int k = 0; k < sides.length; k++) {
            int status = sides[k] == 0 ? GLP_BS : sides[k] > 0 ? GLP_NL : GLP_NU;
            if (k < columns) {
                GLPK.glp_set_col_stat(problem, k + 1, status);
            } else {
                GLPK.glp_set_row_stat(problem, k - columns + 1, status);
            }
        }
    }

    private byte[] basis(HostLp lp) {
        byte[] sides = new byte[columns + lp.rowCount()];
        for (int k = 0; k < sides.length; k++) {
            int status = k < columns
                    ? GLPK.glp_get_col_stat(problem, k + 1)
                    : GLPK.glp_get_row_stat(problem, k - columns + 1);
            sides[k] = (byte) (status == GLP_BS ? 0 : status == GLP_NU ? -1 : 1);
        }
        return sides;
    }

    private int optimize(HostLp lp, BooleanSupplier stop) {
        int code = GLPK.glp_simplex(problem, parameters);
        if (code == GLP_EBADB || code == GLP_ESING || code == GLP_ECOND) {
            GLPK.glp_std_basis(problem);
            code = GLPK.glp_simplex(problem, parameters);
        }
        int slices = 10 * (columns + lp.rowCount()) / PIVOTS_PER_POLL;
        while (code == GLP_EITLIM && slices-- > 0 && !stop.getAsBoolean()) {
            code = GLPK.glp_simplex(problem, parameters);
        }
        return code;
    }

    /** The ray is the tableau row of the basic variable that could not be made feasible, with either sign. */
    private boolean provesInfeasible(HostLp lp) {
        int rows = lp.rowCount();
        int blocked = GLPK.glp_get_unbnd_ray(problem);
        if (blocked == 0 || GLPK.glp_bf_exists(problem) == 0 || !isBasic(blocked, rows)) {
            return false;
        }
        double[] ray = new double[rows + columns + 1];
        ray[blocked] = 1;
        for (int k = GLPK.glp_eval_tab_row(problem, blocked, indices, values); k > 0; k--) {
            ray[GLPK.intArray_getitem(indices, k)] = -GLPK.doubleArray_getitem(values, k);
        }
        return lp.acceptRay(row -> ray[row + 1]) || lp.acceptRay(row -> -ray[row + 1]);
    }

    private boolean isBasic(int variable, int rows) {
        int status = variable <= rows
                ? GLPK.glp_get_row_stat(problem, variable)
                : GLPK.glp_get_col_stat(problem, variable - rows);
        return status == GLP_BS;
    }

    /** Frees everything, the thread's environment included unless the application has objects of its own in it. */
    @Override
    public void close() {
        if (!lost) {
            GLPK.glp_delete_prob(problem);
        }
        GlpkTerminal.removeListener(SILENCE);
        GLPK.glp_mem_usage(indices, null, null, null);
        if (GLPK.intArray_getitem(indices, 0) == 0) {
            GLPK.glp_free_env();
        }
        GLPK.delete_intArray(indices);
        GLPK.delete_doubleArray(values);
        parameters.delete();
    }
}
