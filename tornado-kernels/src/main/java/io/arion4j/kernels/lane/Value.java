package io.arion4j.kernels.lane;

import io.arion4j.kernels.operator.Curve;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number in each lane of a program under construction: a constant, or a multiple of an instruction's result.
 *
 * <p>Arithmetic on constants is done at once, and a constant factor waits for the next instruction. So zeros cost
 * nothing, and a product's factors may be rounded in another order than they are written. Sums keep their order.
 */
public final class Value {
    public static final Value ZERO = of(0);
    public static final Value ONE = of(1);

    private static final double INF = Double.POSITIVE_INFINITY;

    /** A factor within this range, times another, can neither overflow nor underflow. */
    private static final double WIDEST_FACTOR = 1e70;

    private final @Nullable Assembler assembler;
    private final int id;
    private final double factor;

    Value(@Nullable Assembler assembler, int id, double factor) {
        this.assembler = assembler;
        this.id = id;
        this.factor = factor;
    }

    public static Value of(double constant) {
        return new Value(null, 0, constant);
    }

    public boolean isConstant() {
        return assembler == null;
    }

    public boolean isZero() {
        return factor == 0;
    }

    public Value plus(Value other) {
        if (other.isZero() || isZero()) {
            return isZero() ? other : this;
        } else if (isConstant()) {
            return other.isConstant() ? of(factor + other.factor) : other.plus(this);
        }
        return other.isConstant()
                ? apply(Op.SHIFT, other.factor, 0)
                : assembler().add(id, factor, other.id, other.factor);
    }

    public Value plus(double constant) {
        return plus(of(constant));
    }

    public Value minus(Value other) {
        return plus(other.negate());
    }

    /** The sum, in any order, with four terms to an instruction. */
    public static Value sum(Value... terms) {
        Value[] held = new Value[4];
        int size = 0;
        double constant = 0;
        for (Value term : terms) {
            if (term.isConstant()) {
                constant += term.factor;
            } else {
                held[size++] = term;
            }
            if (size == held.length) {
                held[0] = term.assembler()
                        .emit(
                                Op.SUM4,
                                held[0].id,
                                held[1].id,
                                held[2].id,
                                held[3].id,
                                held[0].factor,
                                held[1].factor,
                                held[2].factor,
                                held[3].factor);
                size = 1;
            }
        }
        Value sum = ZERO;
        for (int i = 0; i < size; i++) {
            sum = sum.plus(held[i]);
        }
        return sum.plus(constant);
    }

    public static Value sum(List<Value> terms) {
        return sum(terms.toArray(Value[]::new));
    }

    public static Value dot(Value[] left, Value[] right) {
        Value sum = ZERO;
        for (int i = 0; i < left.length; i++) {
            sum = sum.plus(left[i].times(right[i]));
        }
        return sum;
    }

    public Value negate() {
        return new Value(assembler, id, -factor);
    }

    public Value times(double constant) {
        if (isZero() || constant == 0) {
            return ZERO;
        }
        double product = factor * constant;
        if (isConstant() || (Math.abs(product) < WIDEST_FACTOR && Math.abs(product) * WIDEST_FACTOR > 1)) {
            return new Value(assembler, id, product);
        }
        return assembler().emit(Op.SHIFT, stored(assembler()), id, constant, 0);
    }

    public Value times(Value other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.times(factor) : times(other.factor);
        }
        return assembler().emit(Op.MULTIPLY, id, other.id, 0, 0).times(factor * other.factor);
    }

    public Value square() {
        return times(this);
    }

    public Value over(Value divisor) {
        return over(divisor, 0);
    }

    /** This over (divisor + shift). */
    public Value over(Value divisor, double shift) {
        if (isZero() || divisor.isConstant()) {
            return times(1 / (divisor.factor + shift));
        }
        Assembler owner = divisor.assembler();
        Value quotient = owner.emit(Op.DIVIDE, isConstant() ? stored(owner) : id, divisor.id, divisor.factor, shift);
        return isConstant() ? quotient : quotient.times(factor);
    }

    public Value abs() {
        return isConstant()
                ? of(Math.abs(factor))
                : assembler().emit(Op.ABS_ADD, id, id, 1, 0).times(Math.abs(factor));
    }

    public Value min(Value other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.clamp(-INF, factor) : clamp(-INF, other.factor);
        }
        return assembler().emit(Op.MIN, id, other.id, factor, other.factor);
    }

    public Value max(Value other) {
        return negate().min(other.negate()).negate();
    }

    /** max(this, 0). */
    public Value positivePart() {
        return isConstant()
                ? of(Math.max(factor, 0))
                : assembler().emit(Op.ABS_ADD, id, id, 1, Math.signum(factor)).times(0.5 * Math.abs(factor));
    }

    /** Either end may be infinite. */
    public Value clamp(double lower, double upper) {
        if (isConstant()) {
            return of(Math.min(Math.max(factor, lower), upper));
        }
        return lower == -INF && upper == INF ? this : apply(Op.CLAMP, lower, upper);
    }

    public Value clamp(Value lower, Value upper) {
        return max(lower).min(upper);
    }

    /** 0 up to zero, and 1 from a tiny number on. */
    public Value step() {
        return isConstant()
                ? of(factor > 0 ? 1 : 0)
                : assembler().emit(Op.CLAMP, id, id, id, id, factor * 1e150, 0, 1, 0);
    }

    /** The blend that is {@code atOne} where this is 1, and {@code atZero} where it is 0. */
    public Value choose(Value atOne, Value atZero) {
        return atZero.plus(times(atOne.minus(atZero)));
    }

    /** For magnitudes below 2⁵¹. */
    public Value nearestInteger() {
        return plus(0x1.8p52).plus(-0x1.8p52);
    }

    public Value sqrt() {
        return isConstant() ? of(Math.sqrt(factor)) : apply(Op.SQRT, 0, 0);
    }

    /** Within {@link Op#ERROR}, of an argument that is first brought within ±700. */
    public Value exp() {
        Value x = clamp(-700, 700);
        return isConstant() ? of(Op.exp(x.factor)) : x.apply(Op.EXP, 0, 0);
    }

    /** sin(this + phase), within {@link Op#ERROR}. */
    public Value sine(double phase) {
        return isConstant() ? of(Op.sine(factor + phase)) : apply(Op.SINE, phase, 0);
    }

    /** Any curve, lane by lane. This must lie in its domain. */
    public Value curve(Curve curve, double parameter) {
        return evaluate(Op.CURVE, curve, parameter, this);
    }

    /** The slope of a curve that has the given value here, cut off at {@link Op#STEEPEST}. */
    public Value slope(Curve curve, double parameter, Value value) {
        return evaluate(Op.SLOPE, curve, parameter, value);
    }

    @SuppressWarnings("EnumOrdinal") // Device code cannot read an enum.
    private Value evaluate(int op, Curve curve, double parameter, Value value) {
        return isConstant()
                ? of(Op.curve(op, factor, value.factor, curve.ordinal(), parameter))
                : assembler().emit(op, stored(assembler()), value.stored(assembler()), curve.ordinal(), parameter);
    }

    private Value apply(int op, double q, double r) {
        return assembler().emit(op, id, id, id, id, factor, q, r, 0);
    }

    /** The number of an instruction whose result is this value itself. */
    int stored(Assembler owner) {
        if (isConstant()) {
            return owner.emit(Op.FILL, 0, 0, factor, 0).id;
        }
        return factor == 1 ? id : apply(Op.SHIFT, 0, 0).id;
    }

    private Assembler assembler() {
        return Objects.requireNonNull(assembler);
    }
}
