package io.arion4j.lang.model;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;

/** A function that was given to {@code @operator} or {@code register}. JuMP calls it during each solve, with floats. */
public record UserOperator(Object function) implements Deferred {
    public static Builtin of(String name, long arity, Object function) {
        UserOperator operator = new UserOperator(function);
        return new Builtin(name, a -> {
            if (a.size() != arity || !a.from(0).stream().allMatch(Values::isScalar)) {
                throw a.mismatch(name + " takes " + arity + " scalars; spread an array with x...");
            }
            if (a.from(0).stream().allMatch(Values::isNumber)
                    || ArionContext.get().isInOperator()) {
                return operator.call(a.from(0));
            }
            Workspace workspace = Workspace.current();
            return workspace
                    .graph()
                    .call(name, a.from(0).stream().map(workspace::expression).toList(), operator);
        });
    }

    @Override
    public Expr expand(List<Expr> operands, Enclosure box) {
        return Workspace.current()
                .expression(call(operands.stream()
                        .map(x -> x.isConstant() ? (Object) x.value() : x)
                        .toList()));
    }

    private Object call(List<Object> arguments) {
        return ArionContext.get()
                .callOperator(
                        function, arguments.stream().map(Type.FLOAT::convert).toArray());
    }
}
