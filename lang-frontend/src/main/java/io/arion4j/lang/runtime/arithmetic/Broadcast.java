package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.AxisArray;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Generator;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The dot of {@code f.(x)} and {@code .+}: applies a function to each element, repeating axes of length 1. */
public record Broadcast(Object function) implements Callable {
    public static Object apply(Object function, Object... operands) {
        return apply(function, Arrays.asList(operands), Map.of());
    }

    @Override
    public Object call(Arguments arguments) {
        return apply(function, arguments.from(0), arguments.keywords());
    }

    private static Object apply(Object function, List<Object> operands, Map<String, Object> keywords) {
        NdArray[] arrays = new NdArray[operands.size()];
        int[] shape = {};
        for (int k = 0; k < arrays.length; k++) {
            Object operand = operands.get(k);
            if (spreads(operand)) {
                arrays[k] = Values.array(operand);
                shape = combine(shape, arrays[k]);
            } else {
                arrays[k] = NdArray.collected(
                        List.of(operand instanceof Struct box && box.is("Ref") ? Fields.get(box, "x") : operand));
            }
        }
        int count = NdArray.count(shape);
        Meter meter = ArionContext.get().meter();
        List<Object> results = new ArrayList<>(count);
        for (int position = 0; position < count; position++) {
            Object[] elements = new Object[arrays.length];
            for (int k = 0; k < arrays.length; k++) {
                elements[k] = arrays[k].items().get(offset(arrays[k], shape, position));
            }
            results.add(Callable.call(function, new Arguments(elements, keywords)));
            meter.add(1);
        }
        return shape.length == 0 ? results.getFirst() : shapedLike(operands, NdArray.collected(results, shape));
    }

    private static boolean spreads(Object operand) {
        return Values.isArray(operand)
                || operand instanceof Tuple
                || operand instanceof Generator
                || operand instanceof JuliaSet;
    }

    private static int[] combine(int[] shape, NdArray array) {
        int[] combined = new int[Math.max(shape.length, array.rank())];
        for (int axis = 0; axis < combined.length; axis++) {
            int before = axis < shape.length ? shape[axis] : 1;
            if (before != 1 && array.extent(axis) != 1 && before != array.extent(axis)) {
                throw JuliaError.dimensions(
                        "arrays could not be broadcast to a common size; got a dimension with lengths " + before
                                + " and " + array.extent(axis));
            }
            combined[axis] = before == 1 ? array.extent(axis) : before;
        }
        return combined;
    }

    /** The offset in {@code array} of what stands at {@code position} once it is spread to {@code shape}. */
    public static int offset(NdArray array, int[] shape, int position) {
        int offset = 0;
        int stride = 1;
        int rest = position;
        for (int axis = 0; axis < shape.length; axis++) {
            offset += array.extent(axis) == 1 ? 0 : (rest % shape[axis]) * stride;
            stride *= array.extent(axis);
            rest /= shape[axis];
        }
        return offset;
    }

    /** Tuples give a tuple, rows a row, and JuMP's containers one with the same keys. */
    private static Object shapedLike(List<Object> operands, NdArray result) {
        AxisArray keyed = null;
        boolean tuples = true;
        boolean rows = true;
        for (Object operand : operands) {
            if (operand instanceof AxisArray container) {
                if ((keyed != null && !keyed.hasKeysOf(container))
                        || container.data().size() != result.size()) {
                    throw JuliaError.dimensions("containers with different index sets cannot be broadcast together");
                }
                keyed = container;
            }
            tuples &= operand instanceof Tuple || !spreads(operand);
            rows &= (operand instanceof NdArray array && array.isRow()) || !spreads(operand);
        }
        return keyed != null
                ? keyed.withData(result)
                : tuples ? Tuple.of(result.items()) : rows ? result.asRow() : result;
    }
}
