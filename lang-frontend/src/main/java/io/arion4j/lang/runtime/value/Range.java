package io.arion4j.lang.runtime.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.List;

/** Evenly spaced numbers, computed when they are read. */
public sealed interface Range extends Container {
    long length();

    /** The element at an offset from the first. */
    Object element(long offset);

    Object step();

    Type elementType();

    /** {@code start:step:stop}. */
    static Range of(Object start, Object step, Object stop) {
        if (Values.number(step) == 0) {
            throw JuliaError.argument("step cannot be zero");
        }
        if (Values.isInteger(start) && Values.isInteger(step) && Values.isInteger(stop)) {
            long first = Values.integer(start);
            long stride = Values.integer(step);
            long last = Values.integer(stop);
            boolean empty = stride > 0 ? last < first : last > first;
            long steps = Long.divideUnsigned(stride > 0 ? last - first : first - last, Math.abs(stride));
            return new Integers(first, stride, empty ? 0 : steps < 0 || steps + 1 < 0 ? Long.MAX_VALUE : steps + 1);
        }
        BigDecimal first = Floats.decimal(start);
        BigDecimal stride = Floats.decimal(step);
        BigDecimal steps = Floats.decimal(stop).subtract(first).divide(stride, new MathContext(15));
        double length = steps.setScale(0, RoundingMode.FLOOR).doubleValue() + 1;
        return new Floats(first, stride, (long) Math.max(0, length));
    }

    /** {@code length} floats from {@code start} to {@code stop}. */
    static Range spanning(Object start, Object stop, long length) {
        if (length < 0 || (length == 1 && Values.number(start) != Values.number(stop))) {
            throw JuliaError.argument("a range between different ends needs a length of at least 2");
        }
        BigDecimal width = Floats.decimal(stop).subtract(Floats.decimal(start));
        return new Floats(
                Floats.decimal(start),
                width.divide(BigDecimal.valueOf(Math.max(1, length - 1)), MathContext.DECIMAL128),
                length);
    }

    /** {@code length} numbers from {@code start} on. */
    static Range stepping(Object start, Object step, long length) {
        return Values.isInteger(start) && Values.isInteger(step)
                ? new Integers(Values.integer(start), Values.integer(step), Math.max(0, length))
                : new Floats(Floats.decimal(start), Floats.decimal(step), Math.max(0, length));
    }

    static Range oneTo(long last) {
        return new Integers(1, 1, last);
    }

    @Override
    default List<Object> items() {
        int size = Limits.elements((double) length());
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return element(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    @Override
    default Object getIndex(Object[] indices) {
        Object result = Indexing.get(this, items(), new int[] {items().size()}, elementType(), indices);
        return indices.length == 1 && indices[0] instanceof Integers slice
                ? stepping(
                        element(slice.first() - 1),
                        step() instanceof Long whole
                                ? (Object) (whole * slice.stride())
                                : (Object) (Values.number(step()) * slice.stride()),
                        slice.length())
                : result;
    }

    @Override
    default String show() {
        String step = step().equals(1L) ? "" : Show.repr(step()) + ":";
        return Show.repr(element(0)) + ":" + step + Show.repr(element(length() - 1));
    }

    /** A range of Int64. */
    record Integers(long first, long stride, long length) implements Range {
        @Override
        public Object element(long offset) {
            return first + offset * stride;
        }

        @Override
        public Object step() {
            return stride;
        }

        @Override
        public Type elementType() {
            return Type.INT;
        }

        @Override
        public Type type() {
            return stride == 1 ? Type.of("UnitRange", Type.INT) : Type.of("StepRange", Type.INT, Type.INT);
        }
    }

    /** A range of Float64. Decimal arithmetic gives Julia's elements: the third of 0.1:0.1:1 is exactly 0.3. */
    record Floats(BigDecimal first, BigDecimal stride, long length) implements Range {
        static BigDecimal decimal(Object value) {
            double number = Values.number(value);
            if (!Double.isFinite(number)) {
                throw JuliaError.argument("a range needs finite ends and a finite step");
            }
            // As in Julia, a float such as 1/24 stands for the simple fraction that rounds to it.
            BigDecimal shortest = BigDecimal.valueOf(number);
            Rational simple = shortest.precision() > 12 ? Rational.near(number, 0, 1 << 24) : null;
            return simple == null
                    ? shortest
                    : BigDecimal.valueOf(simple.numerator())
                            .divide(BigDecimal.valueOf(simple.denominator()), MathContext.DECIMAL128);
        }

        @Override
        public Object element(long offset) {
            BigDecimal element = first.add(stride.multiply(BigDecimal.valueOf(offset)));
            // A stride such as 1/3 is rounded at 34 digits, which must not show where the range passes zero.
            return Math.abs(element.doubleValue()) < 1e-24 * Math.abs(stride.doubleValue())
                    ? 0.0
                    : element.doubleValue();
        }

        @Override
        public Object step() {
            return stride.doubleValue();
        }

        @Override
        public Type elementType() {
            return Type.FLOAT;
        }

        @Override
        public Type type() {
            return Type.of("StepRangeLen", Type.FLOAT);
        }
    }
}
