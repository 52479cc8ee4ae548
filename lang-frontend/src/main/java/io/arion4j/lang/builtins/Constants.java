package io.arion4j.lang.builtins;

import io.arion4j.lang.ArionContext;
import io.arion4j.lang.runtime.EnumValue;
import io.arion4j.lang.runtime.Matrices;
import io.arion4j.lang.runtime.Operator;
import io.arion4j.lang.runtime.Singleton;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The libraries' names that are not functions. */
final class Constants {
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

    private Constants() {}

    static @Nullable Object named(String name) {
        return switch (name) {
            case "pi", "π" -> Math.PI;
            case "ℯ" -> Math.E;
            case "Inf", "Inf64" -> Double.POSITIVE_INFINITY;
            case "NaN" -> Double.NaN;
            case "nothing" -> Singleton.NOTHING;
            case "missing" -> Singleton.MISSING;
            case "undef" -> Singleton.UNDEF;
            case ":" -> Singleton.COLON;
            case "I" -> Matrices.scaling(true);
            case "stdout" -> TextStream.writingTo(ArionContext.get().out());
            case "stderr" -> TextStream.writingTo(ArionContext.get().err());
            case "devnull" -> TextStream.writingTo(OutputStream.nullOutputStream());
            case "+", "-", "*", "/", "^", "\\", "÷", "%", "in" -> Operator.named(name);
            case "div" -> Operator.QUOTIENT;
            case "rem" -> Operator.REMAINDER;
            default ->
                TERMINATIONS.contains(name) || RESULTS.contains(name) || SENSES.contains(name)
                        ? status(name)
                        : Packages.named(name);
        };
    }

    /** The constant of MathOptInterface with the given name. */
    static EnumValue status(String name) {
        if (TERMINATIONS.contains(name)) {
            return new EnumValue("TerminationStatusCode", name, TERMINATIONS.indexOf(name));
        }
        return RESULTS.contains(name)
                ? new EnumValue("ResultStatusCode", name, RESULTS.indexOf(name))
                : new EnumValue("OptimizationSense", name, SENSES.indexOf(name));
    }
}
