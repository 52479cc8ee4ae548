package io.arion4j.lang.builtins.jump;

import io.arion4j.lang.runtime.value.EnumValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The constants of MathOptInterface's enumerations. */
public final class Statuses {
    /** Each line is an enumeration's name, and then its constants in their order. */
    private static final String ENUMERATIONS = """
            TerminationStatusCode OPTIMIZE_NOT_CALLED OPTIMAL INFEASIBLE DUAL_INFEASIBLE LOCALLY_SOLVED \
            LOCALLY_INFEASIBLE INFEASIBLE_OR_UNBOUNDED ALMOST_OPTIMAL ALMOST_INFEASIBLE ALMOST_DUAL_INFEASIBLE \
            ALMOST_LOCALLY_SOLVED ITERATION_LIMIT TIME_LIMIT NODE_LIMIT SOLUTION_LIMIT MEMORY_LIMIT OBJECTIVE_LIMIT \
            NORM_LIMIT OTHER_LIMIT SLOW_PROGRESS NUMERICAL_ERROR INVALID_MODEL INVALID_OPTION INTERRUPTED OTHER_ERROR
            ResultStatusCode NO_SOLUTION FEASIBLE_POINT NEARLY_FEASIBLE_POINT INFEASIBLE_POINT INFEASIBILITY_CERTIFICATE \
            NEARLY_INFEASIBILITY_CERTIFICATE REDUCTION_CERTIFICATE NEARLY_REDUCTION_CERTIFICATE UNKNOWN_RESULT_STATUS \
            OTHER_RESULT_STATUS
            BasisStatusCode BASIC NONBASIC NONBASIC_AT_LOWER NONBASIC_AT_UPPER SUPER_BASIC
            FileFormat FORMAT_AUTOMATIC FORMAT_CBF FORMAT_LP FORMAT_MOF FORMAT_MPS FORMAT_NL
            ActivationCondition ACTIVATE_ON_ZERO ACTIVATE_ON_ONE
            OptimizationSense MIN_SENSE MAX_SENSE FEASIBILITY_SENSE
            ConflictStatusCode COMPUTE_CONFLICT_NOT_CALLED NO_CONFLICT_EXISTS NO_CONFLICT_FOUND CONFLICT_FOUND
            ConflictParticipationStatusCode NOT_IN_CONFLICT IN_CONFLICT MAYBE_IN_CONFLICT
            """;

    private static final Map<String, EnumValue> CONSTANTS = new HashMap<>();

    static {
        for (String line : ENUMERATIONS.lines().toList()) {
            String[] words = line.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                CONSTANTS.put(words[i], new EnumValue("MathOptInterface.", words[0], words[i], i - 1L));
            }
        }
    }

    private Statuses() {}

    public static boolean has(String name) {
        return CONSTANTS.containsKey(name);
    }

    public static EnumValue named(String name) {
        return Objects.requireNonNull(CONSTANTS.get(name), name);
    }
}
