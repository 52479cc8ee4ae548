package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Termination;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.model.Extension;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.ModelText;
import io.arion4j.lang.model.Optimizer;
import io.arion4j.lang.model.Solving;
import io.arion4j.lang.model.SymbolicProblem;
import io.arion4j.lang.model.UserOperator;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JuMP's functions on a whole model: its optimizer, its attributes and its contents. */
public final class ModelLibrary {
    private ModelLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Model", "direct_model" -> ModelLibrary::create;
            case "optimize!" -> ModelLibrary::optimize;
            case "solve" ->
                a -> {
                    optimize(a);
                    Termination status = model(a).requireOutcome().result().status();
                    return new Symbol(
                            status == Termination.OPTIMAL
                                    ? "Optimal"
                                    : status == Termination.INFEASIBLE ? "Infeasible" : "UserLimit");
                };
            case "Optimizer" -> optimizerType("EAGO");
            case "set_optimizer" -> Effects.procedure(a -> setOptimizer(model(a), a.get(1), a));
            case "optimizer_with_attributes", "with_optimizer", "MOI.OptimizerWithAttributes", "MOI.instantiate" ->
                a -> configured(optimizer(a.get(0)), a);
            case "set_attribute", "set_optimizer_attribute", "MOI.set" -> Effects.procedure(ModelLibrary::setAttribute);
            case "set_attributes", "set_optimizer_attributes" ->
                Effects.procedure(a -> model(a).setOptimizer(configured(model(a).optimizer(), a)));
            case "get_attribute", "get_optimizer_attribute", "MOI.get" -> MoiLibrary::get;
            case "set_silent" -> Effects.procedure(a -> set(model(a), "verbosity", 0L));
            case "unset_silent" -> Effects.procedure(a -> set(model(a), "verbosity", 1L));
            case "set_time_limit_sec" -> Effects.procedure(a -> set(model(a), Struct.of("MOI.TimeLimitSec"), a.get(1)));
            case "unset_time_limit_sec" ->
                Effects.procedure(a -> set(model(a), Struct.of("MOI.TimeLimitSec"), Singleton.NOTHING));
            case "time_limit_sec" -> a -> model(a).optimizer().options().get(Options.TIME_LIMIT);
            case "solver_name" ->
                a -> {
                    model(a);
                    return ModelText.SOLVER_NAME;
                };
            case "register" -> Effects.procedure(ModelLibrary::register);
            case "add_nonlinear_operator" ->
                a -> UserOperator.of(
                        Show.print(a.keyword("name", a.get(2))),
                        a.integer(1),
                        a.from(2).getFirst());
            case "register_eago_operators!", "set_string_names_on_creation" -> Effects.procedure(a -> a.from(0));
            case "unregister" -> Effects.procedure(a -> model(a).names().remove(a.text(1)));
            case "delete" ->
                Effects.procedure(a -> List.copyOf(Values.isArray(a.get(1)) ? a.items(1) : List.of(a.get(1)))
                        .forEach(model(a)::delete));
            case "is_valid" -> a -> model(a).owns(a.get(1));
            case "all_variables" ->
                a -> NdArray.collected(
                        model(a).variables().stream().map(JumpVariable::symbol).toList());
            case "num_variables" -> a -> (long) model(a).variables().size();
            case "variable_by_name" ->
                a -> named(model(a).variables().stream()
                        .map(JumpVariable::symbol)
                        .filter(x -> x.name().equals(a.text(1))));
            case "objective_sense" -> a -> Statuses.named(ModelText.sense(model(a)));
            case "objective_function" -> a -> model(a).objectiveFunction();
            case "set_objective_sense" ->
                Effects.procedure(a -> JumpMacroLibrary.setObjective(model(a), a.get(1), model(a).objectiveFunction()));
            case "set_objective_function" ->
                Effects.procedure(a -> model(a).setObjective(a.get(1), model(a).maximizes()));
            case "Num" -> a -> Workspace.current().expression(a.getOr(0, 0L));
            case "objective_function_type" -> a -> ModelText.objectiveType(model(a));
            case "object_dictionary" -> a -> Dict.ofKeywords(model(a).names());
            default -> null;
        };
    }

    /** The model that the first argument is or stands for. */
    public static JumpModel model(Arguments a) {
        Object first = a.get(0);
        if (first instanceof Extension extension && extension.problem() != null) {
            return extension.problem().model();
        } else if (first instanceof SymbolicProblem problem) {
            return problem.model();
        } else if (first instanceof JumpModel model) {
            return model;
        } else if (first instanceof Backend backend) {
            return backend.model();
        }
        throw Values.expected("a model as the first argument", first, "create one with Model(EAGO.Optimizer)");
    }

    private static Object create(Arguments a) {
        JumpModel model = Workspace.current().newModel();
        setOptimizer(model, a.getOr(0, a.keyword("solver", Optimizer.DEFAULT)), a);
        return model;
    }

    /** Bridges reformulate a model for a solver that cannot take it. This one needs none, so either choice is met. */
    private static void setOptimizer(JumpModel model, Object factory, Arguments a) {
        a.allow("add_bridges");
        Optimizer optimizer = optimizer(factory);
        model.setOptimizer(new Optimizer(
                optimizer.solver(),
                model.optimizer().options().overriddenBy(optimizer.options()),
                optimizer.extension(),
                optimizer.results().values().isEmpty() ? model.optimizer().results() : optimizer.results()));
    }

    private static Object optimize(Arguments a) {
        JumpModel model = model(a);
        if (a.get(0) instanceof Extension extension) {
            model.setOptimizer(new Optimizer("ARION", model.optimizer().options(), extension));
        }
        if (a.size() > 1) {
            setOptimizer(model, a.get(1), a);
        }
        Solving.optimize(model);
        return Singleton.NOTHING;
    }

    /** {@code Package.Optimizer}. Calling it gives an optimizer, with the extension of its {@code SubSolvers}. */
    public static Type optimizerType(String solver) {
        return new Type(solver + ".Optimizer", List.of(), a -> {
            Object extension = a.size() > 0 && a.get(0) instanceof Struct given && given.is("SubSolvers")
                    ? given.field("t")
                    : null;
            if (new Optimizer(solver, Options.DEFAULTS, null).isForeign()) {
                a.from(0);
                return withKeywords(new Optimizer(solver, Options.DEFAULTS, null), a);
            }
            if (a.size() > 0 && extension == null) {
                throw a.mismatch("pass SubSolvers(), or nothing");
            }
            return configured(
                    new Optimizer(solver, Options.DEFAULTS, extension instanceof Extension method ? method : null), a);
        });
    }

    static Optimizer optimizer(Object factory) {
        Object made = factory instanceof Callable ? Callable.invoke(factory) : factory;
        if (made instanceof Optimizer optimizer) {
            return optimizer;
        }
        throw Values.expected("an optimizer", made, "pass EAGO.Optimizer");
    }

    /** The optimizer with the pairs after the first argument, and the keywords, as options. */
    private static Optimizer configured(Optimizer original, Arguments a) {
        Optimizer optimizer = original;
        for (Object setting : a.from(1)) {
            if (!(setting instanceof Pair pair)) {
                throw Values.expected("a setting, as \"name\" => value", setting, "");
            }
            optimizer = MoiLibrary.with(optimizer, pair.first(), pair.second());
        }
        return withKeywords(optimizer, a);
    }

    private static Optimizer withKeywords(Optimizer original, Arguments a) {
        Optimizer optimizer = original;
        for (Map.Entry<String, Object> keyword : a.keywords().entrySet()) {
            optimizer = optimizer.with(keyword.getKey(), keyword.getValue());
        }
        return optimizer;
    }

    /** Of a model, of a variable, or as {@code MOI.set(model, attribute, variable, value)}. */
    private static void setAttribute(Arguments a) {
        if (Type.ofValue(a.get(1)).name().equals("MOI.VariablePrimalStart")) {
            Workspace.current()
                    .variable(a.get(a.size() == 4 ? 2 : 0))
                    .set(JumpVariable.Attribute.START, a.from(0).getLast());
        } else {
            set(model(a), a.get(1), a.get(2));
        }
    }

    private static void set(JumpModel model, Object attribute, Object value) {
        model.setOptimizer(MoiLibrary.with(model.optimizer(), attribute, value));
    }

    /** {@code register(model, :name, arity, f, derivatives...; autodiff)}. Tracing f gives its derivatives. */
    private static void register(Arguments a) {
        a.allow("autodiff");
        model(a).workspace().registered().put(a.text(1), UserOperator.of(a.text(1), a.integer(2), a.get(3)));
        a.from(4);
    }

    static Object named(Stream<?> matches) {
        return matches.findFirst().map(Object.class::cast).orElse(Singleton.NOTHING);
    }
}
