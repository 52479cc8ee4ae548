package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.List;

/** Statements in order, after their scope's variables have been made afresh. Its value is the last one's. */
public final class BlockNode extends ExpressionNode {
    private final Locals locals;

    @Children
    private final ExpressionNode[] statements;

    public BlockNode(Locals locals, List<ExpressionNode> statements) {
        this.locals = locals;
        this.statements = statements.toArray(new ExpressionNode[0]);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        locals.create(frame);
        Object value = Singleton.NOTHING;
        for (ExpressionNode statement : statements) {
            value = statement.evaluate(frame);
        }
        return value;
    }
}
