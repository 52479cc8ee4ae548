package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Operator;
import java.util.List;

/** {@code a < b <= c}: each operand is evaluated once, and none after a comparison fails. */
public final class ComparisonNode extends ExpressionNode {
    private final Object[] operators;

    @Children
    private final ExpressionNode[] operands;

    public ComparisonNode(List<ExpressionNode> operands, List<Object> operators) {
        this.operands = operands.toArray(new ExpressionNode[0]);
        this.operators = operators.toArray();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object left = operands[0].evaluate(frame);
        Object result = true;
        for (int i = 0; i < operators.length && (!result.equals(false) || operators[i] instanceof Broadcast); i++) {
            Object right = operands[i + 1].evaluate(frame);
            Object holds = ChainNode.apply(operators[i], left, right);
            result = result.equals(true) ? holds : Broadcast.apply(Operator.AND, result, holds);
            left = right;
        }
        return result;
    }
}
