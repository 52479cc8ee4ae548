package io.arion4j.benchmarks;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.TreeMap;

/** A {@link RecordedLp} that is loaded into GLPK's C library once, and can be solved from its basis again and again. */
@SuppressWarnings("restricted")
final class GlpkLp {
    private static final SymbolLookup LIBRARY =
            SymbolLookup.libraryLookup(System.getProperty("glpk.library", "libglpk.so.40"), Arena.global());
    private static final MethodHandle SET_COLUMN_STATUS = procedure("glp_set_col_stat", ADDRESS, JAVA_INT, JAVA_INT);
    private static final MethodHandle SET_ROW_STATUS = procedure("glp_set_row_stat", ADDRESS, JAVA_INT, JAVA_INT);
    private static final MethodHandle SET_ROW =
            procedure("glp_set_mat_row", ADDRESS, JAVA_INT, JAVA_INT, ADDRESS, ADDRESS);
    private static final MethodHandle SET_COST = procedure("glp_set_obj_coef", ADDRESS, JAVA_INT, JAVA_DOUBLE);
    private static final MethodHandle SET_COLUMN_BOUNDS =
            procedure("glp_set_col_bnds", ADDRESS, JAVA_INT, JAVA_INT, JAVA_DOUBLE, JAVA_DOUBLE);
    private static final MethodHandle SET_ROW_BOUNDS =
            procedure("glp_set_row_bnds", ADDRESS, JAVA_INT, JAVA_INT, JAVA_DOUBLE, JAVA_DOUBLE);
    private static final MethodHandle SIMPLEX = function("glp_simplex", JAVA_INT, ADDRESS, ADDRESS);
    private static final MethodHandle STATUS = function("glp_get_status", JAVA_INT, ADDRESS);
    private static final MethodHandle OBJECTIVE = function("glp_get_obj_val", JAVA_DOUBLE, ADDRESS);

    // From glpk.h.
    private static final int LOWER_ONLY = 2;
    private static final int UPPER_ONLY = 3;
    private static final int BOTH = 4;
    private static final int FIXED = 5;
    private static final int BASIC = 1;
    private static final int AT_LOWER = 2;
    private static final int AT_UPPER = 3;
    private static final int OPTIMAL = 5;
    private static final int DUAL_THEN_PRIMAL = 2;
    private static final int PARAMETER_BYTES = 1024;

    private final RecordedLp lp;
    private final MemorySegment problem;
    private final MemorySegment parameters = Arena.ofAuto().allocate(PARAMETER_BYTES, Double.BYTES);

    GlpkLp(RecordedLp lp) throws Throwable {
        this.lp = lp;
        problem = (MemorySegment) function("glp_create_prob", ADDRESS).invoke();
        function("glp_add_cols", JAVA_INT, ADDRESS, JAVA_INT).invoke(problem, lp.cost.length);
        function("glp_add_rows", JAVA_INT, ADDRESS, JAVA_INT).invoke(problem, lp.columns.length);
        for (int j = 0; j < lp.cost.length; j++) {
            SET_COST.invoke(problem, j + 1, lp.cost[j]);
            setBounds(SET_COLUMN_BOUNDS, j, lp.lower[j], lp.upper[j]);
        }
        for (int row = 0; row < lp.columns.length; row++) {
            setBounds(SET_ROW_BOUNDS, row, lp.rowLower[row], lp.rowUpper[row]);
            setRow(row);
        }
        procedure("glp_init_smcp", ADDRESS).invoke(parameters);
        // The first two fields are the message level and the method.
        parameters.setAtIndex(JAVA_INT, 0, 0);
        parameters.setAtIndex(JAVA_INT, 1, DUAL_THEN_PRIMAL);
    }

    private static MethodHandle procedure(String name, MemoryLayout... arguments) {
        return Linker.nativeLinker().downcallHandle(LIBRARY.findOrThrow(name), FunctionDescriptor.ofVoid(arguments));
    }

    private static MethodHandle function(String name, MemoryLayout result, MemoryLayout... arguments) {
        return Linker.nativeLinker()
                .downcallHandle(LIBRARY.findOrThrow(name), FunctionDescriptor.of(result, arguments));
    }

    /** A row that is an equality but for presolve's easing becomes a true one, which is faster for GLPK. */
    private void setBounds(MethodHandle setter, int index, double lower, double upper) throws Throwable {
        int kind = Double.isInfinite(lower)
                ? UPPER_ONLY
                : Double.isInfinite(upper) ? LOWER_ONLY : upper - lower < 1e-8 ? FIXED : BOTH;
        setter.invoke(problem, index + 1, kind, lower, upper);
    }

    /** GLPK counts from 1, and takes each column once. */
    private void setRow(int row) throws Throwable {
        Map<Integer, Double> entries = new TreeMap<>(Map.of(0, 0.0));
        for (int k = 0; k < lp.columns[row].length; k++) {
            entries.merge(lp.columns[row][k] + 1, lp.weights[row][k], Double::sum);
        }
        try (Arena arena = Arena.ofConfined()) {
            int[] indices = entries.keySet().stream().mapToInt(j -> j).toArray();
            double[] values = entries.values().stream().mapToDouble(x -> x).toArray();
            SET_ROW.invoke(
                    problem,
                    row + 1,
                    indices.length - 1,
                    arena.allocateFrom(JAVA_INT, indices),
                    arena.allocateFrom(JAVA_DOUBLE, values));
        }
    }

    /** The optimum from the recorded basis, or +∞ if there is none. */
    double solve() throws Throwable {
        for (int v = 0; v < lp.cost.length; v++) {
            SET_COLUMN_STATUS.invokeExact(problem, v + 1, status(lp.basis[v]));
        }
        for (int row = 0; row < lp.columns.length; row++) {
            SET_ROW_STATUS.invokeExact(problem, row + 1, status(lp.basis[lp.cost.length + row]));
        }
        int failure = (int) SIMPLEX.invokeExact(problem, parameters);
        if (failure != 0) {
            throw new IllegalStateException("glp_simplex returned " + failure);
        }
        return (int) STATUS.invokeExact(problem) == OPTIMAL
                ? (double) OBJECTIVE.invokeExact(problem)
                : Double.POSITIVE_INFINITY;
    }

    private static int status(byte side) {
        return side == 0 ? BASIC : side > 0 ? AT_LOWER : AT_UPPER;
    }
}
