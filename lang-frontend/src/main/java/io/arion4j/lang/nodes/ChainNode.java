package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Callable;
import java.util.List;

/** {@code a + b - c}, applied from the left in a loop, however long it is. */
public final class ChainNode extends ExpressionNode {
    private final Object[] operators;

    @Children
    private final ExpressionNode[] operands;

    public ChainNode(List<ExpressionNode> operands, List<Object> operators) {
        this.operands = operands.toArray(new ExpressionNode[0]);
        this.operators = operators.toArray();
    }

    static Object apply(Object operator, Object a, Object b) {
        return operator instanceof Operator known ? known.apply(a, b) : Callable.invoke(operator, a, b);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object result = operands[0].evaluate(frame);
        for (int i = 0; i < operators.length; i++) {
            result = apply(operators[i], result, operands[i + 1].evaluate(frame));
        }
        return result;
    }
}
