package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;

/** The {@code name[i = set]} of JuMP's macros: an array, or a container indexed by the sets' members. */
public final class ContainerNode extends ExpressionNode {
    private final boolean plain;
    private final List<String> names;
    private final Locals locals;

    @Child
    private IterationsNode iterations;

    @Child
    private AssignableNode key;

    @Child
    private ExpressionNode body;

    /** {@code key}, one of the {@code locals}, shows the body the tuple of its indices. */
    public ContainerNode(
            IterationsNode iterations,
            Locals locals,
            AssignableNode key,
            ExpressionNode body,
            boolean plain,
            List<String> names) {
        this.names = names;
        this.iterations = iterations;
        this.locals = locals;
        this.key = key;
        this.body = body;
        this.plain = plain;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        List<List<Object>> keys = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        List<Object> axes = iterations.run(frame, indices -> {
            keys.add(List.of(indices));
            locals.create(frame);
            key.assign(frame, Tuple.of(keys.getLast()));
            values.add(body.evaluate(frame));
            Limits.elements(values.size());
        });
        int[] shape = new int[axes.size()];
        for (int axis = 0; axis < shape.length; axis++) {
            shape[axis] = Values.items(axes.get(axis)).size();
        }
        NdArray data = NdArray.collected(values, shape);
        return plain && !axes.isEmpty() ? data : new AxisArray(axes, keys, data).withAxisNames(names);
    }
}
