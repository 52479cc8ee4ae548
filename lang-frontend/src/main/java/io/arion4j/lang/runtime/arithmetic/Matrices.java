package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Sums, products and transposes of arrays, whose elements may be symbolic. */
public final class Matrices {
    private static final String SCALING = "UniformScaling";

    /** Makes {@code I(n)} a matrix. */
    private static final class Scalings implements Callable.Maker {
        @Override
        public Object call(Arguments arguments) {
            return scaling(arguments.get(0));
        }

        @Override
        public Callable instanceMethods() {
            return a -> {
                int n = Limits.elements((double) Math.max(0, a.integer(1)));
                return expand(a.get(0), n, n);
            };
        }
    }

    private static final Type SCALING_TYPE = new Type(SCALING, List.of(), new Scalings());

    private Matrices() {}

    /** LinearAlgebra's {@code λ * I}. */
    public static Struct scaling(Object factor) {
        return new Struct(SCALING_TYPE, Map.of("λ", factor), Map.of());
    }

    public static boolean isScaling(Object value) {
        return value instanceof Struct struct && struct.is(SCALING);
    }

    /** A matrix with the given values on its diagonal. */
    public static NdArray diagonal(List<Object> values, int rows, int columns) {
        NdArray matrix = NdArray.filled(Type.common(values, true), false, rows, columns);
        for (int i = 0; i < values.size(); i++) {
            matrix.set(i + i * rows, values.get(i));
        }
        return matrix;
    }

    /** {@code λ * I} as a matrix. */
    public static NdArray expand(Object scaling, int rows, int columns) {
        return diagonal(Collections.nCopies(Math.min(rows, columns), Fields.get(scaling, "λ")), rows, columns);
    }

    static Object elementwise(Operator operator, Object a, Object b) {
        if (isScaling(a) && b instanceof NdArray matrix) {
            return operator.apply(expand(a, matrix.extent(0), matrix.extent(0)), b);
        } else if (isScaling(b) && a instanceof NdArray matrix) {
            return operator.apply(a, expand(b, matrix.extent(0), matrix.extent(0)));
        } else if (!Values.isArray(a) || !Values.isArray(b)) {
            throw operator.mismatch(a, b);
        }
        NdArray left = Values.array(a);
        NdArray right = Values.array(b);
        for (int axis = 0; axis < Math.max(left.rank(), right.rank()); axis++) {
            if (left.extent(axis) != right.extent(axis)) {
                throw mismatch(operator, left, right);
            }
        }
        return Broadcast.apply(operator, a, b);
    }

    static Object multiply(Object a, Object b) {
        if (isScaling(a) || isScaling(b)) {
            Object product =
                    Arithmetic.multiply(isScaling(a) ? Fields.get(a, "λ") : a, isScaling(b) ? Fields.get(b, "λ") : b);
            return Values.isScalar(product) ? scaling(product) : product;
        } else if (a instanceof Range range && Values.isNumber(b)) {
            return multiply(b, range);
        } else if (b instanceof Range range
                && Values.isNumber(a)
                && Double.isFinite(Values.number(a))
                && Values.number(a) != 0) {
            return Range.stepping(
                    Arithmetic.multiply(a, range.element(0)), Arithmetic.multiply(a, range.step()), range.length());
        } else if ((Values.isScalar(a) && Values.isArray(b)) || (Values.isArray(a) && Values.isScalar(b))) {
            return Broadcast.apply(Operator.MULTIPLY, a, b);
        } else if (!Values.isArray(a) || !Values.isArray(b)) {
            throw Operator.MULTIPLY.mismatch(a, b);
        }
        NdArray left = Values.array(a);
        NdArray right = Values.array(b);
        if (left.rank() == 1 && right.rank() == 1) {
            throw JuliaError.noMethod(
                    "*", "use a' * b or dot(a, b) for the inner product, and .* for each element", a, b);
        }
        if (left.rank() > 2 || right.rank() > 2 || left.extent(1) != right.extent(0)) {
            throw mismatch(Operator.MULTIPLY, left, right);
        }
        List<Object> entries = product(left, right);
        if (right.rank() == 1) {
            return left.isRow() ? entries.getFirst() : NdArray.vector(entries);
        }
        NdArray result = NdArray.vector(entries).reshaped(left.extent(0), right.extent(1));
        return left.isRow() ? result.asRow() : result;
    }

    /** The same sums, in the same order, without boxing. */
    private static List<Object> floatProduct(NdArray left, NdArray right) {
        List<Object> entries = new ArrayList<>(NdArray.count(new int[] {left.extent(0), right.extent(1)}));
        double[] a = Values.numbers(left);
        double[] b = Values.numbers(right);
        int rows = left.extent(0);
        int inner = left.extent(1);
        for (int j = 0; j < right.extent(1); j++) {
            double[] column = new double[rows];
            for (int k = 0; k < inner; k++) {
                double factor = b[k + j * inner];
                for (int i = 0; i < rows; i++) {
                    column[i] += a[i + k * rows] * factor;
                }
            }
            for (double entry : column) {
                entries.add(entry);
            }
            Meter.spend(1 + a.length);
        }
        return entries;
    }

    private static boolean holdsFloats(NdArray array) {
        return array.size() > 0 && array.items().stream().allMatch(Double.class::isInstance);
    }

    private static List<Object> product(NdArray left, NdArray right) {
        if (holdsFloats(left) && holdsFloats(right)) {
            return floatProduct(left, right);
        }
        List<Object> entries = new ArrayList<>(NdArray.count(new int[] {left.extent(0), right.extent(1)}));
        for (int j = 0; j < right.extent(1); j++) {
            for (int i = 0; i < left.extent(0); i++) {
                Object sum = 0L;
                for (int k = 0; k < left.extent(1); k++) {
                    sum = addProduct(sum, left.at(i, k), right.at(k, j));
                }
                entries.add(sum);
                Meter.spend(1 + left.extent(1));
            }
        }
        return entries;
    }

    /** sum + a·b. A zero in a matrix of data leaves its symbolic partner out of the expression. */
    public static Object addProduct(Object sum, Object a, Object b) {
        if ((a instanceof Expr && Arithmetic.is(b, 0)) || (b instanceof Expr && Arithmetic.is(a, 0))) {
            return sum;
        }
        Object product = Arithmetic.multiply(a, b);
        return sum.equals(0L) && Values.isArray(product) ? product : Arithmetic.add(sum, product);
    }

    static Object power(Object a, Object b) {
        if (!(a instanceof NdArray matrix
                && matrix.rank() == 2
                && matrix.extent(0) == matrix.extent(1)
                && Values.isNumber(b))) {
            throw Operator.POWER.mismatch(a, b);
        }
        long exponent = Values.exactInteger(b);
        Object result = expand(scaling(1L), matrix.extent(0), matrix.extent(0));
        Object square = exponent < 0 ? NumericMatrices.inverse(matrix) : matrix;
        for (long rest = Math.abs(exponent); rest > 0; rest >>= 1) {
            result = (rest & 1) == 1 ? multiply(result, square) : result;
            square = rest > 1 ? multiply(square, square) : square;
        }
        return result;
    }

    /** {@code a'}. */
    public static Object transpose(Object value) {
        if (Values.isScalar(value) || isScaling(value)) {
            return value;
        }
        if (!Values.isArray(value) || Values.array(value).rank() > 2) {
            throw JuliaError.noMethod("adjoint", "", value);
        }
        NdArray array = Values.array(value);
        if (array.isRow()) {
            return array.reshaped(array.size());
        }
        int rows = array.extent(0);
        int columns = array.extent(1);
        int[] offsets = new int[array.size()];
        Arrays.setAll(offsets, k -> k / columns + (k % columns) * rows);
        return array.rank() == 1 ? array.asRow() : array.view(offsets, columns, rows);
    }

    private static JuliaError mismatch(Operator operator, NdArray left, NdArray right) {
        return JuliaError.dimensions("arrays of sizes " + Arrays.toString(left.shape()) + " and "
                + Arrays.toString(right.shape()) + " do not fit for " + operator.show());
    }
}
