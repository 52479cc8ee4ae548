package io.arion4j.internal.linear;

import io.arion4j.internal.formula.Gradient;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The coefficients of a linear problem. Its variables, and then the values of its rows, are numbered together as its
 * quantities. A row's constant is moved into its bounds.
 */
public final class LinearForm {
    /** Σ values[k]·x[columns[k]] + constant. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    public record Row(int[] columns, double[] values, double constant) {
        double termsAt(double[] x) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += values[k] * x[columns[k]];
            }
            return sum;
        }

        public double[] dense(int width) {
            double[] dense = new double[width];
            for (int k = 0; k < columns.length; k++) {
                dense[columns[k]] = values[k];
            }
            return dense;
        }
    }

    private final Problem problem;
    private final List<Row> rows = new ArrayList<>();
    private final Row objective;

    /** The problem must be {@link #isLinear linear}. */
    public LinearForm(Problem problem) {
        this.problem = problem;
        Map<Expr, Integer> columns = new HashMap<>();
        Map<Expr, Double> origin = new HashMap<>();
        for (Expr symbol : problem.symbols()) {
            columns.put(symbol, columns.size());
            origin.put(symbol, 0.0);
        }
        for (Expr function : problem.expressions()) {
            Gradient gradient = Gradient.of(function, origin);
            rows.add(new Row(
                    gradient.slopes().keySet().stream().mapToInt(columns::get).toArray(),
                    gradient.slopes().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    gradient.value()));
        }
        objective = rows.removeFirst();
    }

    /** Whether the functions are linear as they are written. */
    public static boolean isLinear(List<Expr> functions) {
        for (Expr node : ExprGraph.inOrder(functions)) {
            boolean linear =
                    switch (node.kind()) {
                        case CONSTANT -> Double.isFinite(node.value());
                        case VARIABLE, ADD, SUBTRACT, NEGATE -> true;
                        case MULTIPLY ->
                            node.operands().getFirst().isConstant()
                                    || node.operands().getLast().isConstant();
                        case DIVIDE -> node.operands().getLast().isConstant();
                        default -> false;
                    };
            if (!linear) {
                return false;
            }
        }
        return true;
    }

    public Problem problem() {
        return problem;
    }

    public Row objective() {
        return objective;
    }

    public List<Row> rows() {
        return rows;
    }

    public int columnCount() {
        return problem.variables().size();
    }

    public int quantityCount() {
        return columnCount() + rows.size();
    }

    public double lower(int quantity) {
        int row = quantity - columnCount();
        return row < 0
                ? problem.variables().get(quantity).lower()
                : problem.constraints().get(row).lower() - rows.get(row).constant();
    }

    public double upper(int quantity) {
        int row = quantity - columnCount();
        return row < 0
                ? problem.variables().get(quantity).upper()
                : problem.constraints().get(row).upper() - rows.get(row).constant();
    }

    /** The value of each quantity at a point. */
    double[] quantities(double[] x) {
        return IntStream.range(0, quantityCount())
                .mapToDouble(q -> q < x.length ? x[q] : rows.get(q - x.length).termsAt(x))
                .toArray();
    }
}
