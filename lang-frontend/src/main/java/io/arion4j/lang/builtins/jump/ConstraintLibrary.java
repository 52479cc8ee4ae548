package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.model.ConstraintRef;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.VariableConstraint;
import io.arion4j.lang.model.VariableConstraint.Kind;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JuMP's functions that list and inspect constraints. */
public final class ConstraintLibrary {
    /** What {@code @build_constraint} gives: the sides, with their operators between them. */
    private record Unattached(List<Object> parts) implements JuliaObject {
        @Override
        public Type type() {
            return Type.of("ScalarConstraint");
        }

        @Override
        public String show() {
            return parts.stream().map(Show::print).collect(Collectors.joining(" "));
        }
    }

    private ConstraintLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "all_constraints" -> a -> NdArray.collected(selected(a, "include_variable_in_set_constraints"));
            case "num_constraints" ->
                a -> (long) selected(a, "count_variable_in_set_constraints").size();
            case "list_of_constraint_types" ->
                a -> NdArray.collected(ModelLibrary.model(a).allConstraints().stream()
                        .map(each -> Tuple.of(List.of(each.functionType(), each.setType())))
                        .distinct()
                        .toList());
            case "all_nonlinear_constraints" -> a -> NdArray.collected(nonlinear(a));
            case "num_nonlinear_constraints" -> a -> (long) nonlinear(a).size();
            case "constraint_by_name" ->
                a -> ModelLibrary.named(
                        own(ModelLibrary.model(a)).filter(each -> each.name().equals(a.text(1))));
            case "constraint_object" ->
                a -> Struct.of(
                        "ScalarConstraint",
                        "func",
                        a.get(0, ConstraintRef.class).function(),
                        "set",
                        a.get(0, ConstraintRef.class).set());
            case "jump_function" -> a -> Fields.get(a.get(0), "func");
            case "moi_set" -> a -> Fields.get(a.get(0), "set");
            case "LowerBoundRef" -> a -> reference(a, Kind.LOWER_BOUND);
            case "UpperBoundRef" -> a -> reference(a, Kind.UPPER_BOUND);
            case "FixRef" -> a -> reference(a, Kind.FIXED);
            case "IntegerRef" -> a -> reference(a, Kind.INTEGER);
            case "ParameterRef" -> a -> reference(a, Kind.PARAMETER);
            case "@build_constraint" -> a -> new Unattached(List.copyOf(a.from(0)));
            case "add_constraint" ->
                a -> new Relations(ModelLibrary.model(a), Show.print(a.getOr(2, "")), null, null)
                        .add(a.get(1, Unattached.class).parts());
            case "BinaryRef" -> a -> reference(a, Kind.BINARY);
            case "normalized_rhs" -> a -> a.get(0, JumpConstraint.class).rightHandSide();
            case "set_normalized_rhs" ->
                ExpressionLibrary.forEach(a -> a.get(0, JumpConstraint.class).setRightHandSide(a.number(1)));
            case "primal_feasibility_report" -> ConstraintLibrary::violations;
            default -> null;
        };
    }

    private static Stream<ConstraintRef> own(JumpModel model) {
        return Stream.concat(model.constraints().stream(), model.memberships().stream());
    }

    /** Those of a function's type and a set's; or all, with those on single variables if the keyword says so. */
    private static List<ConstraintRef> selected(Arguments a, String keyword) {
        JumpModel model = ModelLibrary.model(a);
        if (a.size() == 1) {
            return a.flag(keyword, false) ? model.allConstraints() : own(model).toList();
        }
        Type function = a.get(1, Type.class);
        Type set = a.get(2, Type.class);
        return model.allConstraints().stream()
                .filter(each -> each.functionType().isSubtypeOf(function)
                        && each.setType().isSubtypeOf(set))
                .toList();
    }

    private static List<ConstraintRef> nonlinear(Arguments a) {
        return own(ModelLibrary.model(a))
                .filter(each -> each.functionType().equals(Type.EXPRESSION))
                .toList();
    }

    private static VariableConstraint reference(Arguments a, Kind kind) {
        VariableConstraint constraint =
                new VariableConstraint(Workspace.current().variable(a.get(0)), kind);
        if (!constraint.exists()) {
            throw JuliaError.of("variable " + Show.brief(a.get(0)) + " has no such constraint", "");
        }
        return constraint;
    }

    /** {@code primal_feasibility_report([f,] model, [point]; atol, skip_missing)}: the distance from each constraint that is broken. */
    private static Dict violations(Arguments a) {
        boolean byFunction = a.get(0) instanceof Callable;
        JumpModel model = byFunction ? a.get(1, JumpModel.class) : ModelLibrary.model(a);
        Dict given = !byFunction && a.size() > 1 ? a.get(1, Dict.class) : null;
        Function<Expr, Object> point = x -> Workspace.current().variable(x).has(JumpVariable.Attribute.PARAMETER_VALUE)
                        || (!byFunction && given == null)
                ? ResultLibrary.solved(x)
                : given == null ? Callable.invoke(a.get(0), x) : given.getIndex(new Object[] {x});
        double tolerance = Values.number(a.keyword("atol", 0.0));
        boolean skipping = a.flag("skip_missing", false) && given != null;
        Dict report = new Dict(Type.ANY, Type.FLOAT);
        for (ConstraintRef constraint : model.allConstraints()) {
            List<Expr> members = Values.items(constraint.function()).stream()
                    .map(model.workspace()::expression)
                    .toList();
            if (skipping
                    && ExprGraph.variablesOf(members).stream()
                            .anyMatch(x -> Objects.requireNonNull(given).get(x) == null)) {
                continue;
            }
            double distance = Distances.of(
                    members.stream()
                            .mapToDouble(member -> Workspace.evaluate(member, point))
                            .toArray(),
                    constraint);
            if (!(distance <= tolerance)) {
                report.put(constraint, distance);
            }
        }
        return report;
    }
}
