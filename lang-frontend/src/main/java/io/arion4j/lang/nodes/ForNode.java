package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Singleton;

/** {@code for}. One {@code break} leaves all the iterations of its header. */
public final class ForNode extends ExpressionNode {
    @Child
    private IterationsNode iterations;

    @Child
    private ExpressionNode body;

    public ForNode(IterationsNode iterations, ExpressionNode body) {
        this.iterations = iterations;
        this.body = body;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            iterations.run(frame, _ -> JumpNode.iterate(frame, body));
        } catch (JumpNode.Break done) {
            // The loop ends.
        }
        return Singleton.NOTHING;
    }
}
