package io.arion4j.lang.nodes;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The header {@code i in a, j in b if condition} of a loop, a comprehension or a JuMP container. */
public final class IterationsNode extends Node {
    private final Locals[] locals;
    private final boolean nested;

    @Children
    private final AssignableNode[] targets;

    @Children
    private final ExpressionNode[] collections;

    @Child
    private @Nullable ExpressionNode condition;

    /** If {@code nested}, the last index varies fastest and may depend on the others; otherwise the first does. */
    public IterationsNode(
            List<Locals> locals,
            List<AssignableNode> targets,
            List<ExpressionNode> collections,
            @Nullable ExpressionNode condition,
            boolean nested) {
        this.locals = locals.toArray(new Locals[0]);
        this.targets = targets.toArray(new AssignableNode[0]);
        this.collections = collections.toArray(new ExpressionNode[0]);
        this.condition = condition;
        this.nested = nested;
    }

    /**
     * Binds each combination of indices, and passes it to {@code visitor} in an array that is then reused.
     *
     * @return the collections if the combinations were all of their product, and otherwise an empty list
     */
    List<Object> run(VirtualFrame frame, Consumer<Object[]> visitor) {
        List<Object> product = new ArrayList<>();
        for (int level = 0; level < collections.length && !nested; level++) {
            product.add(collections[level].evaluate(frame));
        }
        if (condition == null && !nested) {
            Limits.elements(size(product));
        }
        run(frame, nested ? 0 : collections.length - 1, product, new Object[collections.length], visitor);
        return condition == null ? product : List.of();
    }

    private void run(
            VirtualFrame frame, int level, List<Object> product, Object[] indices, Consumer<Object[]> visitor) {
        if (level < 0 || level == collections.length) {
            if (condition == null || Values.truth(condition.evaluate(frame))) {
                visitor.accept(indices);
                // Each pass has variables of its own, so what the body assigned to an outer one is gone.
                for (int outer = 0; nested && outer < targets.length - 1; outer++) {
                    locals[outer].create(frame);
                    targets[outer].assign(frame, indices[outer]);
                }
            }
            return;
        }
        Object collection = nested ? collections[level].evaluate(frame) : product.get(level);
        Range range = collection instanceof Range lazy ? lazy : null;
        List<Object> items = range == null ? Values.items(collection) : List.of();
        for (long i = 0; i < (range == null ? items.size() : range.length()); i++) {
            TruffleSafepoint.poll(this);
            indices[level] = range == null ? items.get((int) i) : range.element(i);
            locals[level].create(frame);
            targets[level].assign(frame, indices[level]);
            run(frame, nested ? level + 1 : level - 1, product, indices, visitor);
        }
    }

    /** A product is always collected, so one that is too large can be refused before any work. */
    private static double size(List<Object> product) {
        double size = 1;
        for (Object collection : product) {
            size *= collection instanceof Range range
                    ? range.length()
                    : collection instanceof NdArray array ? array.size() : 1;
        }
        return size;
    }

    /** The shape of an array with one element for each member of the product. */
    static int[] shape(List<Object> product) {
        int[] shape = {};
        for (Object collection : product) {
            int[] part = collection instanceof NdArray array
                    ? array.shape()
                    : new int[] {Values.items(collection).size()};
            shape = Arrays.copyOf(shape, shape.length + part.length);
            System.arraycopy(part, 0, shape, shape.length - part.length, part.length);
        }
        return shape;
    }
}
