package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.model.UserOperator;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.function.UserFunction;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;

/** A function's name in an {@code @NL} macro: what {@code register} gave that name, or else its ordinary meaning. */
public final class RegisteredNode extends ExpressionNode {
    private final String name;
    private final Workspace workspace;

    @Child
    private ExpressionNode ordinary;

    public RegisteredNode(String name, Workspace workspace, ExpressionNode ordinary) {
        this.name = name;
        this.workspace = workspace;
        this.ordinary = ordinary;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object registered = workspace.registered().get(name);
        if (registered != null) {
            return registered;
        }
        Object function = ordinary.evaluate(frame);
        if (function instanceof UserFunction) { // JuMP registers it on first use.
            return new Builtin(name, a -> {
                List<Object> given = a.from(0);
                boolean traced = given.stream().allMatch(Values::isScalar)
                        && !given.stream().allMatch(Values::isNumber);
                return Callable.call(traced ? UserOperator.of(name, given.size(), function) : function, a);
            });
        }
        return name.equals("prod") && function instanceof Builtin
                ? new Builtin(name, a -> a.items(0).stream().reduce(1.0, Arithmetic::multiply))
                : function;
    }
}
