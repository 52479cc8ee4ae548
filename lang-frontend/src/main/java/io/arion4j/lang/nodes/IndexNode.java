package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Indexing;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code collection[indices]}. The collection is kept in a slot, where an {@link EdgeNode} finds it. */
public final class IndexNode extends AssignableNode {
    private record Element(Object target, List<Object> at) implements Forks.Place {
        @Override
        public Object read() {
            return Indexing.get(target, at.toArray());
        }

        @Override
        public void write(@Nullable Object value) {
            Indexing.set(target, at.toArray(), Objects.requireNonNull(value));
        }
    }

    private final Forks forks = Forks.current();
    private final int slot;
    private final boolean view;

    @Child
    private ExpressionNode collection;

    @Child
    private ArgumentsNode indices;

    /** {@code slot} is negative if the indices use neither {@code end} nor {@code begin}. */
    public IndexNode(ExpressionNode collection, ArgumentsNode indices, int slot, boolean view) {
        this.collection = collection;
        this.indices = indices;
        this.slot = slot;
        this.view = view;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object target = target(frame);
        Object[] at = indices.positional(frame);
        return view ? Indexing.view(target, at) : Indexing.get(target, at);
    }

    @Override
    public void assign(VirtualFrame frame, Object value) {
        store(target(frame), indices.positional(frame), value);
    }

    @Override
    Object update(VirtualFrame frame, Object operator, ExpressionNode operand) {
        Object target = target(frame);
        Object[] at = indices.positional(frame);
        if (target instanceof DataFrame table
                && isFill(operator)
                && at.length == 2
                && (at[1] instanceof Symbol || at[1] instanceof String)
                && (DataFrame.isWholeColumn(at[0])
                        || (at[0] == Singleton.COLON && table.field(Show.print(at[1])) == null))) {
            return fillColumn(table, Show.print(at[1]), operand.evaluate(frame));
        }
        Object value = ChainNode.apply(operator, Indexing.get(target, at), operand.evaluate(frame));
        store(target, at, value);
        return value;
    }

    private void store(Object target, Object[] at, Object value) {
        if (!forks.isOpen()) {
            Indexing.set(target, at, value);
        } else if (target instanceof NdArray array) {
            int[] offsets = Indexing.offsets(array, at);
            boolean slice = Values.isArray(value) && Arrays.stream(at).anyMatch(index -> !(index instanceof Long));
            if (slice && Values.items(value).size() != offsets.length) {
                throw JuliaError.dimensions("the slice has " + offsets.length + " places");
            }
            for (int i = 0; i < offsets.length; i++) {
                forks.assign(
                        new Element(array, List.of(offsets[i] + 1L)),
                        slice ? Values.items(value).get(i) : value);
            }
        } else {
            forks.assign(new Element(target, List.of(at)), value);
        }
    }

    private Object target(VirtualFrame frame) {
        Object target = collection.evaluate(frame);
        if (slot >= 0) {
            frame.setObject(slot, target);
        }
        return target;
    }
}
