package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;

/** {@code [body for ...]}, and a generator that is used at once. */
public final class ComprehensionNode extends ExpressionNode {
    private final boolean flatten;

    @Child
    private IterationsNode iterations;

    @Child
    private ExpressionNode body;

    /** With {@code flatten}, the body is the comprehension of a further {@code for}. */
    public ComprehensionNode(IterationsNode iterations, ExpressionNode body, boolean flatten) {
        this.iterations = iterations;
        this.body = body;
        this.flatten = flatten;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        List<Object> values = new ArrayList<>();
        List<Object> product = iterations.run(frame, _ -> {
            Object value = body.evaluate(frame);
            values.addAll(flatten ? Values.items(value) : List.of(value));
            Limits.elements(values.size());
        });
        return NdArray.collected(values, flatten ? new int[0] : IterationsNode.shape(product));
    }
}
