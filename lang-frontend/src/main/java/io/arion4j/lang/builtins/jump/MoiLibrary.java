package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.option.Option;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.ModelText;
import io.arion4j.lang.model.Optimizer;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** MathOptInterface's attributes. */
public final class MoiLibrary {
    private static final double INF = Double.POSITIVE_INFINITY;

    private MoiLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "MOI.RawOptimizerAttribute", "MOI.RawParameter" -> a -> a.text(0);
            case "MOI.ObjectiveValue", "MOI.VariablePrimal", "MOI.ConstraintPrimal", "MOI.PrimalStatus" ->
                a -> a.size() == 0 ? Struct.of(name) : Struct.of(name, "result", a.integer(0));
            default -> option(name) != null || query(name) != null ? _ -> Struct.of(name) : null;
        };
    }

    /** The option that an attribute stands for. */
    private static @Nullable String option(String attribute) {
        return switch (attribute) {
            case "MOI.Silent" -> "verbosity";
            case "MOI.TimeLimitSec" -> "time_limit";
            case "MOI.NodeLimit" -> "node_limit";
            case "MOI.NumberOfThreads" -> "threads";
            case "MOI.AbsoluteGapTolerance" -> "absolute_tolerance";
            case "MOI.RelativeGapTolerance" -> "relative_tolerance";
            default -> null;
        };
    }

    /** The function of JuMP that gives an attribute. */
    private static @Nullable String query(String attribute) {
        return switch (attribute) {
            case "MOI.TerminationStatus" -> "termination_status";
            case "MOI.PrimalStatus" -> "primal_status";
            case "MOI.DualStatus" -> "dual_status";
            case "MOI.RawStatusString" -> "raw_status";
            case "MOI.ResultCount" -> "result_count";
            case "MOI.ObjectiveValue" -> "objective_value";
            case "MOI.ObjectiveBound" -> "objective_bound";
            case "MOI.ObjectiveSense" -> "objective_sense";
            case "MOI.RelativeGap" -> "relative_gap";
            case "MOI.SolveTimeSec", "MOI.SolveTime" -> "solve_time";
            case "MOI.NodeCount" -> "node_count";
            case "MOI.NumberOfVariables" -> "num_variables";
            case "MOI.SolverName" -> "solver_name";
            case "MOI.VariablePrimal", "MOI.ConstraintPrimal" -> "value";
            case "MOI.ConstraintDual" -> "dual";
            case "MOI.VariableName", "MOI.ConstraintName" -> "name";
            case "MOI.VariablePrimalStart" -> "start_value";
            case "MOI.VariableBasisStatus", "MOI.ConstraintBasisStatus" -> "#basis_status";
            case "MOI.ConflictStatus" -> "#conflict_status";
            case "MOI.ConstraintConflictStatus" -> "#in_conflict";

            default -> null;
        };
    }

    /** The optimizer with an attribute set. The attribute is a name, or one of MathOptInterface's. */
    static Optimizer with(Optimizer optimizer, Object attribute, Object value) {
        String setting = MultiObjectiveLibrary.setting(attribute);
        if (setting != null) {
            return optimizer.withResults(setting, value);
        }
        if (!(attribute instanceof Struct standard)) {
            return optimizer.with(Show.print(attribute), value);
        }
        String option = option(standard.type().name());
        if (option == null) {
            throw JuliaError.argument(standard.show() + " cannot be set");
        }
        if (standard.is("MOI.Silent")) {
            return optimizer.with(option, Values.truth(value) ? 0L : 1L);
        }
        return optimizer.with(option, value == Singleton.NOTHING ? INF : value);
    }

    /** {@code get_attribute(owner, attribute)}, or {@code MOI.get(model, attribute, part)}. */
    static Object get(Arguments a) {
        Object attribute = a.get(1);
        String name = attribute instanceof Struct standard ? standard.type().name() : Show.print(attribute);
        String setting = MultiObjectiveLibrary.setting(attribute);
        if (setting != null) {
            return ModelLibrary.model(a).optimizer().results().get(setting);
        }
        String query = query(name);
        if (name.equals("MOI.SolverName")) {
            return ModelText.SOLVER_NAME;
        } else if (query != null) {
            return Callable.call(
                    new Broadcast(
                            Objects.requireNonNull(ArionContext.get().globals().builtin(query))),
                    new Arguments(
                            new Object[] {a.getOr(2, a.get(0))},
                            attribute instanceof Struct standard ? standard.fields() : Map.of()));
        }
        Option<?> option = Catalog.option(Objects.requireNonNullElse(option(name), name))
                .orElseThrow(() ->
                        JuliaError.argument(name + " is not an option that takes effect here, so it has no value"));
        return switch (ModelLibrary.model(a).optimizer().options().get(option)) {
            case Integer count -> name.equals("MOI.Silent") ? (Object) (count == 0) : (Object) (long) count;
            case List<?> flags -> new NdArray(Type.BOOL, flags, flags.size());
            case Enum<?> choice -> new Symbol(choice.name().toLowerCase(Locale.ROOT));
            case Object other -> other;
        };
    }
}
