package io.arion4j;

import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.report.ResultSummary;
import io.arion4j.internal.run.SolveResult;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;

/** The outcome of a solve. Values are in the model's own sense. Immutable: later changes to the model leave it alone. */
public final class Result {
    private final Problem problem;
    private final SolveResult result;
    private final List<String> warnings;

    Result(Problem problem, SolveResult result, List<String> warnings) {
        this.problem = problem;
        this.result = result;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return why the solve ended} */
    public Status status() {
        return Status.valueOf(result.status().name());
    }

    /** {@return whether a feasible point was found, as it often is when a limit ends the solve} */
    public boolean hasSolution() {
        return result.solution() != null;
    }

    /**
     * {@return the objective at the solution}
     *
     * @throws IllegalStateException if there is no solution
     */
    public double objective() {
        solution();
        return result.progress().objective();
    }

    /**
     * {@return the value of a variable, or of any other expression, at the solution} It is NaN if the expression is
     * undefined there.
     *
     * @param expression an expression of the variables that the model had when it was solved
     * @throws IllegalStateException if there is no solution
     * @throws IllegalArgumentException if the expression has any other variable
     */
    public double value(Expression expression) {
        List<Double> solution = solution();
        if (expression instanceof Variable variable
                && variable.index < solution.size()
                && problem.variables().get(variable.index).symbol().equals(variable.node)) {
            return solution.get(variable.index);
        }
        double[] point = solution.stream().mapToDouble(Double::doubleValue).toArray();
        try {
            return new Evaluator(List.of(expression.node), problem.symbols()).evaluate(point)[0];
        } catch (ModelException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** {@return a value that no feasible point betters, whatever the status} It may be infinite. */
    public double bound() {
        return result.progress().bound();
    }

    /** {@return the distance between the objective and the bound, which is infinite if either is missing} */
    public double gap() {
        return result.progress().gap();
    }

    /**
     * {@return the names of the variables whose missing bounds could not be derived, and were assumed} The status and
     * the bound hold only within those bounds. The list is usually empty.
     */
    public List<String> assumedBounds() {
        return List.copyOf(result.assumedBounds());
    }

    /** {@return how many nodes were bounded} */
    public long nodes() {
        return result.progress().nodes();
    }

    /** {@return the wall time of the solve} */
    public Duration elapsed() {
        return new Progress(result.progress()).elapsed();
    }

    /** {@return what ran the kernels, such as {@code cpu} or {@code tornado:ptx}} */
    public String device() {
        return result.device();
    }

    /** {@return what the user should know about the solve, such as an option that had no effect} */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return a summary of several lines for a person to read, whose form may change} */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        ResultSummary.print(new PrintWriter(text), problem, result);
        return text.toString().stripTrailing();
    }

    private List<Double> solution() {
        List<Double> solution = result.solution();
        if (solution == null) {
            throw new IllegalStateException("there is no solution: the solve ended as " + status());
        }
        return solution;
    }
}
