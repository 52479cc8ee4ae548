package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.List;

/** The targets of {@code a, b = ...}; with {@code rest}, the last takes all that remains. */
public final class DestructureNode extends AssignableNode {
    private final boolean rest;

    @Children
    private final AssignableNode[] targets;

    public DestructureNode(List<AssignableNode> targets, boolean rest) {
        this.targets = targets.toArray(new AssignableNode[0]);
        this.rest = rest;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return Tuple.of(
                Arrays.stream(targets).map(target -> target.evaluate(frame)).toList());
    }

    @Override
    public void assign(VirtualFrame frame, Object value) {
        List<Object> items = Values.items(value);
        int fixed = targets.length - (rest ? 1 : 0);
        if (items.size() < fixed) {
            throw new JuliaError("BoundsError", "cannot take " + fixed + " values from " + Show.brief(value), "");
        }
        Object[] taken = items.subList(0, fixed).toArray();
        for (int i = 0; i < fixed; i++) {
            targets[i].assign(frame, taken[i]);
        }
        if (rest) {
            List<Object> remainder = items.subList(fixed, items.size());
            targets[fixed].assign(frame, value instanceof Tuple ? Tuple.of(remainder) : NdArray.collected(remainder));
        }
    }
}
