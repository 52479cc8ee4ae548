package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;

/** {@code return}, {@code break} or {@code continue}. */
public final class JumpNode extends ExpressionNode {
    /** Leaves a function. */
    static final class Return extends ControlFlowException {
        private static final long serialVersionUID = 1;

        final transient Object value;

        Return(Object value) {
            this.value = value;
        }
    }

    /** Leaves a loop. */
    static final class Break extends ControlFlowException {
        private static final long serialVersionUID = 1;
    }

    /** Leaves an iteration. */
    static final class Continue extends ControlFlowException {
        private static final long serialVersionUID = 1;
    }

    private final String word;

    @Child
    private ExpressionNode result;

    public JumpNode(String word, ExpressionNode result) {
        this.word = word;
        this.result = result;
    }

    /** Runs one iteration of a loop's body. */
    static void iterate(VirtualFrame frame, ExpressionNode body) {
        try {
            body.evaluate(frame);
        } catch (Continue next) {
            // The loop goes on.
        }
    }

    @Override
    public Object execute(VirtualFrame frame) {
        throw switch (word) {
            case "break" -> new Break();
            case "continue" -> new Continue();
            default -> new Return(result.evaluate(frame));
        };
    }
}
