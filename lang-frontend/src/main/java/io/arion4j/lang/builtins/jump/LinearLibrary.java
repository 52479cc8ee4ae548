package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.linear.LinearForm;
import io.arion4j.lang.model.ConstraintRef;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.JumpVariable;
import io.arion4j.lang.model.ModelText;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** JuMP's functions on linear programs: their matrices, bases and sensitivity. */
public final class LinearLibrary {
    private LinearLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "#basis_status" ->
                a -> Statuses.named((a.get(0) instanceof ConstraintRef constraint
                                ? constraint.model()
                                : Workspace.current().variable(a.get(0)).model())
                        .requireOutcome()
                        .linear()
                        .status(a.get(0)));
            case "lp_sensitivity_report" ->
                a -> {
                    JumpModel model = ModelLibrary.model(a);
                    return model.requireOutcome()
                            .linear()
                            .sensitivity(
                                    model.allConstraints(),
                                    Values.number(a.keyword("atol", Comparison.DEFAULT_TOLERANCE)));
                };
            case "lp_matrix_data" -> a -> matrixData(ModelLibrary.model(a));
            default -> null;
        };
    }

    /** The rows are in the order of {@code all_constraints}. */
    private static Struct matrixData(JumpModel model) {
        Problem problem = model.toProblem();
        if (!LinearForm.isLinear(problem.expressions())
                || problem.constraints().size() != model.constraints().size()
                || !model.memberships().isEmpty()) {
            throw JuliaError.of("lp_matrix_data takes only a linear model", "");
        }
        LinearForm form = new LinearForm(problem);
        int n = form.columnCount();
        Map<ConstraintRef, Integer> places = new HashMap<>();
        model.constraints().forEach(row -> places.put(row, places.size()));
        List<ConstraintRef> all = model.allConstraints();
        List<ConstraintRef> affine = all.stream().filter(places::containsKey).toList();
        int[] rows = affine.stream().mapToInt(places::get).toArray();
        NdArray matrix = NdArray.filled(Type.FLOAT, 0.0, rows.length, n);
        for (int i = 0; i < rows.length; i++) {
            LinearForm.Row row = form.rows().get(rows[i]);
            for (int k = 0; k < row.columns().length; k++) {
                matrix.set(i + row.columns()[k] * rows.length, row.values()[k]);
            }
        }
        List<JumpVariable> variables =
                problem.symbols().stream().map(model.workspace()::variable).toList();
        return Struct.of(
                "LPMatrixData",
                "A",
                matrix,
                "b_lower",
                NdArray.of(
                        Arrays.stream(rows).mapToDouble(i -> form.lower(n + i)).toArray()),
                "b_upper",
                NdArray.of(
                        Arrays.stream(rows).mapToDouble(i -> form.upper(n + i)).toArray()),
                "x_lower",
                NdArray.of(IntStream.range(0, n).mapToDouble(form::lower).toArray()),
                "x_upper",
                NdArray.of(IntStream.range(0, n).mapToDouble(form::upper).toArray()),
                "c",
                NdArray.of(form.objective().dense(n)),
                "c_offset",
                form.objective().constant(),
                "sense",
                Statuses.named(ModelText.sense(model)),
                "integers",
                columns(variables, x -> x.isInteger() && !x.isBinary()),
                "binaries",
                columns(variables, JumpVariable::isBinary),
                "variables",
                NdArray.collected(problem.symbols()),
                "affine_constraints",
                NdArray.collected(affine),
                "variable_constraints",
                NdArray.collected(
                        all.stream().filter(each -> !places.containsKey(each)).toList()));
    }

    private static NdArray columns(List<JumpVariable> variables, Predicate<JumpVariable> test) {
        List<Long> found = IntStream.range(0, variables.size())
                .filter(j -> test.test(variables.get(j)))
                .mapToObj(j -> j + 1L)
                .toList();
        return new NdArray(Type.INT, found, found.size());
    }
}
