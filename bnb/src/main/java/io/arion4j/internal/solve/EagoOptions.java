package io.arion4j.internal.solve;

import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Sets options by the names that scripts written for EAGO, ARION and their subsolvers use. */
public final class EagoOptions {
    /** The names that are accepted but change nothing, grouped by the reason. */
    private enum Inert {
        NO_COUNTERPART("is an EAGO option that has no counterpart here", """
                integer_abs_tol integer_rel_tol cut_safe_on cut_safe_l cut_safe_u cut_safe_b cut_min_iterations
                cp_interval_only cp_tolerance obbt_aggressive_on obbt_aggressive_max_iteration
                obbt_aggressive_min_dimension obbt_tolerance obbt_variable_values fbbt_lp_depth fbbt_lp_repetitions
                fbbt_tolerance dbbt_tolerance relax_tag reverse_subgrad_tighten subgrad_tol mul_relax_style
                upper_result_adjust log_on log_subproblem_info log_interval unbounded_check force_global_solve
                user_solver_config conic_convert_quadratic presolve_scrubber_flag presolve_to_JuMP_flag
                presolve_flatten_flag branch_pseudocost_on branch_max_repetitions branch_repetition_tol
                domain_violation_guard_on domain_violation_ϵ domain_violation_ε
                """),
        REMOVED("was removed from EAGO", """
                objective_cut_on cp_forward_reverse_limit relaxed_optimizer relaxed_optimizer_kwargs upper_optimizer
                upper_factory ext_type ext cut_cvx cut_tolerance lp_depth lp_repetitions quad_uni_depth
                quad_uni_repetitions quad_bi_depth quad_bi_repetitions local_solve_only feasible_local_continue
                presolve_epigraph_flag presolve_cse_flag rounding_mode obbt_reptitions cp_interval_reptitions
                """),
        IPOPT("is an option of Ipopt, which is not used", """
                tol print_level max_iter max_cpu_time max_wall_time acceptable_tol acceptable_iter constr_viol_tol
                dual_inf_tol compl_inf_tol acceptable_constr_viol_tol acceptable_dual_inf_tol acceptable_compl_inf_tol
                acceptable_obj_change_tol mu_strategy mu_init linear_solver hessian_approximation nlp_scaling_method
                bound_relax_factor bound_push honor_original_bounds warm_start_init_point sb print_timing_statistics
                print_frequency_iter derivative_test check_derivatives_for_naninf output_file hsllib
                """),
        GLPK("is an option of GLPK, whose settings are fixed", """
                msg_lev tm_lim it_lim meth presolve mip_gap tol_bnd tol_dj tol_piv tol_int tol_obj out_frq
                """),
        GUROBI("is an option of Gurobi, which is not used", """
                OutputFlag LogToConsole LogFile TimeLimit MIPGap MIPGapAbs MIPFocus NonConvex Threads Presolve Method
                FeasibilityTol OptimalityTol IntFeasTol NumericFocus DualReductions Seed
                """);

        private final String reason;
        private final String names;

        Inert(String reason, String names) {
            this.reason = reason;
            this.names = names;
        }

        List<String> names() {
            return List.of(names.strip().split("\\s+", -1));
        }
    }

    /** ARION needs this switch to hook into EAGO. Here its methods are always available. */
    private static final String OPTIMIZE_HOOK = "enable_optimize_hook";

    private EagoOptions() {}

    /**
     * Applies one option, or warns that it has no effect.
     *
     * @throws OptionException if no solver knows the name, or the option does not accept the value
     */
    public static Options set(Options options, String name, Object value, Consumer<String> warn) {
        Optional<Option<?>> option = Catalog.option(name);
        if (option.isPresent()) {
            return options.with(option.get(), value);
        }
        if (name.equals(OPTIMIZE_HOOK)) {
            if (!Option.flag(name, true).convert(value)) {
                warn.accept(name + " = false has no effect: a GroupMethod or KelleyMethod is used whenever given");
            }
            return options;
        }
        List<String> known = new ArrayList<>();
        for (Option<?> candidate : Catalog.options()) {
            known.add(candidate.name());
        }
        known.add(OPTIMIZE_HOOK);
        for (Inert group : Inert.values()) {
            if (group.names().contains(name)) {
                warn.accept(name + " " + group.reason + "; it has no effect");
                return options;
            }
            known.addAll(group.names());
        }
        Optional<String> meant = Spelling.nearest(name, known).or(() -> abbreviated(name, known));
        throw new OptionException("unknown option " + name
                + meant.map(word -> "; did you mean " + word + "?").orElse(""));
    }

    /** The option whose words start with those of {@code name}, as absolute_tolerance for absolute_tol. */
    private static Optional<String> abbreviated(String name, List<String> known) {
        String pattern = name.replaceAll("[^A-Za-z_]", "").replace("_", "[a-z]*_") + "\\w*";
        return name.length() < 4
                ? Optional.empty()
                : known.stream().filter(word -> word.matches(pattern)).findFirst();
    }
}
