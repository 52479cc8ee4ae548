package io.arion4j.lang.builtins.jump;

import io.arion4j.lang.runtime.value.EnumValue;
import java.util.List;

/** The constants of MathOptInterface's enumerations. */
public final class Statuses {
    /** MathOptInterface's TerminationStatusCode, in its order. */
    private static final List<String> TERMINATIONS = List.of(
            "OPTIMIZE_NOT_CALLED",
            "OPTIMAL",
            "INFEASIBLE",
            "DUAL_INFEASIBLE",
            "LOCALLY_SOLVED",
            "LOCALLY_INFEASIBLE",
            "INFEASIBLE_OR_UNBOUNDED",
            "ALMOST_OPTIMAL",
            "ALMOST_INFEASIBLE",
            "ALMOST_DUAL_INFEASIBLE",
            "ALMOST_LOCALLY_SOLVED",
            "ITERATION_LIMIT",
            "TIME_LIMIT",
            "NODE_LIMIT",
            "SOLUTION_LIMIT",
            "MEMORY_LIMIT",
            "OBJECTIVE_LIMIT",
            "NORM_LIMIT",
            "OTHER_LIMIT",
            "SLOW_PROGRESS",
            "NUMERICAL_ERROR",
            "INVALID_MODEL",
            "INVALID_OPTION",
            "INTERRUPTED",
            "OTHER_ERROR");

    private static final List<String> RESULTS = List.of(
            "NO_SOLUTION",
            "FEASIBLE_POINT",
            "NEARLY_FEASIBLE_POINT",
            "INFEASIBLE_POINT",
            "INFEASIBILITY_CERTIFICATE",
            "NEARLY_INFEASIBILITY_CERTIFICATE",
            "REDUCTION_CERTIFICATE",
            "NEARLY_REDUCTION_CERTIFICATE",
            "UNKNOWN_RESULT_STATUS",
            "OTHER_RESULT_STATUS");
    private static final List<String> SENSES = List.of("MIN_SENSE", "MAX_SENSE", "FEASIBILITY_SENSE");

    private Statuses() {}

    public static boolean has(String name) {
        return TERMINATIONS.contains(name) || RESULTS.contains(name) || SENSES.contains(name);
    }

    /** The constant of MathOptInterface with the given name. */
    public static EnumValue named(String name) {
        if (TERMINATIONS.contains(name)) {
            return new EnumValue("TerminationStatusCode", name, TERMINATIONS.indexOf(name));
        }
        return RESULTS.contains(name)
                ? new EnumValue("ResultStatusCode", name, RESULTS.indexOf(name))
                : new EnumValue("OptimizationSense", name, SENSES.indexOf(name));
    }
}
