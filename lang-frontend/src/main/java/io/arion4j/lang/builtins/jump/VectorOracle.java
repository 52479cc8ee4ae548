package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** {@code MOI.VectorNonlinearOracle}: l ≤ f(x) ≤ u, where f fills a vector. Like an operator, f is traced for each solve. */
final class VectorOracle {
    static final String SET = "MOI.VectorNonlinearOracle";

    private final Object function;
    private final int outputs;

    // The last trace, which all the rows share.
    private List<Object> tracedFor = List.of();
    private List<Object> traced = List.of();

    private VectorOracle(Object function, int outputs) {
        this.function = function;
        this.outputs = outputs;
    }

    /** The derivatives that it is given are not needed: they come from the trace. */
    static Struct create(Arguments a) {
        a.allow("jacobian_structure", "eval_jacobian", "hessian_lagrangian_structure", "eval_hessian_lagrangian");
        Function<String, Object> required = name -> Optional.ofNullable(a.keyword(name))
                .orElseThrow(() -> JuliaError.argument(SET + " needs the keyword " + name));
        double[] lower = Values.numbers(required.apply("l"));
        double[] upper = Values.numbers(required.apply("u"));
        if (lower.length != upper.length) {
            throw JuliaError.dimensions("l has " + lower.length + " values, and u has " + upper.length);
        }
        return Struct.of(
                SET,
                "dimension",
                Values.integer(required.apply("dimension")),
                "l",
                NdArray.of(lower),
                "u",
                NdArray.of(upper),
                "eval_f",
                required.apply("eval_f"));
    }

    /** The members of f(x). */
    static NdArray of(Struct set, List<Object> x) {
        VectorOracle oracle = new VectorOracle(
                Fields.get(set, "eval_f"), Values.items(Fields.get(set, "l")).size());
        Workspace workspace = Workspace.current();
        List<Expr> operands = x.stream().map(workspace::expression).toList();
        return NdArray.collected(IntStream.range(0, oracle.outputs)
                .mapToObj(i -> workspace
                        .graph()
                        .call(Show.print(oracle.function) + "[" + (i + 1) + "]", operands, (Deferred)
                                (inputs, box) -> oracle.member(i, inputs, box)))
                .toList());
    }

    private Expr member(int index, List<Expr> inputs, Enclosure box) {
        if (!tracedFor.equals(List.of(inputs, box))) {
            NdArray filled = NdArray.filled(Type.FLOAT, 0.0, outputs);
            ArionContext.get().callOperator(function, new Object[] {filled, NdArray.collected(inputs)});
            traced = filled.items();
            tracedFor = List.of(inputs, box);
        }
        return Workspace.current().expression(traced.get(index));
    }
}
