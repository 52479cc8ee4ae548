package io.arion4j.internal.solve;

import io.arion4j.internal.bound.BatchBounders;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.presolve.Presolver;
import io.arion4j.internal.search.Search;

/** Solves problems to global optimality. */
public final class Solver {
    private Solver() {}

    /**
     * Presolves and searches.
     *
     * @throws io.arion4j.internal.ir.ModelException if the problem is malformed
     * @throws OptionException if a setting cannot be honoured
     */
    public static SolveResult solve(Problem problem, Options options, SolveMonitor monitor) {
        int flags = options.get(Options.BRANCH_VARIABLE).size();
        if (flags > 0 && flags != problem.variables().size()) {
            throw new OptionException("branch_variable has " + flags + " entries, but the model has "
                    + problem.variables().size() + " variables");
        }
        try (SolveContext context = new SolveContext(options, monitor);
                Search search = new Search(problem, Presolver.presolve(problem, context), context)) {
            return search.run();
        }
    }

    /** Checks that the problem can be lowered to a tape, and starts preparing the kernels if a GPU will run them. */
    public static void prepare(Problem problem, Options options) {
        BatchBounders.prepare(Presolver.lower(problem), options);
    }
}
