package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.option.Option;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.JumpModel;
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
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MathOptInterface's attributes and sets. */
public final class MoiLibrary {
    private static final double INF = Double.POSITIVE_INFINITY;

    private MoiLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Parameter" -> a -> Struct.of(name, "value", a.number(0));
            case "SecondOrderCone" -> _ -> Struct.of(name);
            case "MOI.RawOptimizerAttribute", "MOI.RawParameter" -> a -> a.text(0);
            case "MOI.LessThan" -> a -> between(name, -INF, a.number(0));
            case "MOI.GreaterThan" -> a -> between(name, a.number(0), INF);
            case "MOI.EqualTo" -> a -> between(name, a.number(0), a.number(0));
            case "MOI.Interval" -> a -> between(name, a.number(0), a.number(1));
            case "MOI.ZeroOne" -> _ -> between(name, 0, 1);
            case "MOI.Integer" -> _ -> between(name, -INF, INF);
            case "Zeros" -> _ -> between(name, 0, 0);
            case "Nonnegatives" -> _ -> between(name, 0, INF);
            case "Nonpositives" -> _ -> between(name, -INF, 0);
            default -> option(name) != null || query(name) != null ? _ -> Struct.of(name) : null;
        };
    }

    private static Struct between(String set, double lower, double upper) {
        return Struct.of(set, "lower", lower, "upper", upper);
    }

    /** The set, if it is one with a lower and an upper end. */
    static Struct interval(Object set) {
        if (set instanceof Struct struct && struct.fields().keySet().equals(Set.of("lower", "upper"))) {
            return struct;
        }
        throw JuliaError.unsupported("the set " + Show.brief(set), "write bounds and comparisons");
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
            default -> null;
        };
    }

    /** The optimizer with an attribute set. The attribute is a name, or one of MathOptInterface's. */
    static Optimizer with(Optimizer optimizer, Object attribute, Object value) {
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

    /** {@code MOI.get(model, attribute, ...)}. */
    static Object get(JumpModel model, Object attribute, Arguments a) {
        String name = attribute instanceof Struct standard ? standard.type().name() : Show.print(attribute);
        String query = query(name);
        if (name.equals("MOI.SolverName")) {
            return ModelText.SOLVER_NAME;
        } else if (query != null) {
            return Broadcast.apply(
                    Objects.requireNonNull(ArionContext.get().globals().builtin(query)),
                    query.equals("value") ? a.get(2) : model);
        }
        Option<?> option = Catalog.option(Objects.requireNonNullElse(option(name), name))
                .orElseThrow(() ->
                        JuliaError.argument(name + " is not an option that takes effect here, so it has no value"));
        return switch (model.optimizer().options().get(option)) {
            case Integer count -> name.equals("MOI.Silent") ? (Object) (count == 0) : (Object) (long) count;
            case List<?> flags -> new NdArray(Type.BOOL, flags, flags.size());
            case Enum<?> choice -> new Symbol(choice.name().toLowerCase(Locale.ROOT));
            case Object other -> other;
        };
    }
}
