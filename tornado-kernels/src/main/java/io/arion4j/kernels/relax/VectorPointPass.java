package io.arion4j.kernels.relax;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.TINY;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;
import static io.arion4j.kernels.math.VectorMath.LANES;
import static io.arion4j.kernels.math.VectorMath.SPECIES;
import static io.arion4j.kernels.relax.PointPass.FIRST_SLOPE;
import static io.arion4j.kernels.relax.PointPass.INTERCEPT;
import static io.arion4j.kernels.relax.PointPass.SECOND_SLOPE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.arion4j.kernels.math.VectorMath;
import io.arion4j.kernels.operator.Envelope;
import io.arion4j.kernels.operator.Formulas;
import io.arion4j.kernels.operator.VectorFormulas;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The SIMD twin of {@link PointPass}, across the points of one box, in the manner of {@link VectorMath}. */
final class VectorPointPass {
    private final Tape tape;
    private final double[] point;
    private final int stride;

    /** The fields of the side at hand, from {@link BoxPass}. */
    private final double[] rule = new double[BoxPass.SIDE_FIELDS];

    private final double[] touches;
    private final double[] heights;
    private final double[] slopes;

    VectorPointPass(Tape tape, double[] point, int stride) {
        this.tape = tape;
        this.point = point;
        this.stride = stride;
        touches = new double[stride];
        heights = new double[stride];
        slopes = new double[stride];
    }

    /** Sets a variable at the first {@code count} points, a multiple of the lanes. */
    void setVariable(int variable, double offset, double scale, double[] samples, int from, int count) {
        int under = index(variable, 0);
        int over = index(variable, 1);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = fromArray(SPECIES, samples, from + i).mul(scale).add(offset);
            x.max(-UNBOUNDED).min(LARGE).intoArray(point, under + i);
            x.neg().max(-UNBOUNDED).min(LARGE).intoArray(point, over + i);
        }
    }

    void relax(double[] box, int boxAt, int boxStride) {
        int[] code = tape.code();
        for (int slot = tape.variableCount(); slot < tape.slotCount(); slot++) {
            int opcode = code[slot * Tape.WIDTH];
            int first = code[slot * Tape.WIDTH + Tape.FIRST];
            int second = code[slot * Tape.WIDTH + Tape.SECOND];
            if (opcode == Opcode.LINEAR) {
                linear(slot, first, second, code[slot * Tape.WIDTH + Tape.CONSTANT]);
                continue;
            }
            for (int side = 0; side < 2; side++) {
                for (int field = 0; field < rule.length; field++) {
                    rule[field] =
                            box[BoxPass.index(slot, BoxPass.SIDES + side * rule.length + field, boxAt, boxStride)];
                }
                double floor = Math.min(BoxPass.floor(box, slot, side, boxAt, boxStride), LARGE);
                int out = index(slot, side);
                if (opcode != Opcode.CURVE) {
                    planes(first, second, floor, out);
                } else if (rule[Envelope.FIRST_TANGENT] > rule[Envelope.LAST_TANGENT]) {
                    secant(first, floor, out);
                } else {
                    chooseTouches(first);
                    VectorFormulas.evaluate(
                            second, tape.parameter(slot), rule[Envelope.FIRST_TANGENT], touches, heights, slopes);
                    tangents(first, 1 - 2 * side, floor, out);
                }
            }
        }
    }

    private void linear(int slot, int terms, int count, int offset) {
        int[] code = tape.code();
        double[] constants = tape.constants();
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector under = broadcast(SPECIES, constants[offset]);
            DoubleVector over = under.neg();
            for (int k = 0; k < count; k++) {
                double weight = constants[offset + 1 + k];
                int side = (int) (Double.doubleToRawLongBits(weight) >>> 63);
                DoubleVector size = broadcast(SPECIES, Math.abs(weight));
                under = under.add(fromArray(SPECIES, point, index(code[terms + k], side) + i)
                        .mul(size));
                over = over.add(fromArray(SPECIES, point, index(code[terms + k], 1 - side) + i)
                        .mul(size));
            }
            under.max(-UNBOUNDED).min(LARGE).intoArray(point, index(slot, 0) + i);
            over.max(-UNBOUNDED).min(LARGE).intoArray(point, index(slot, 1) + i);
        }
    }

    private void planes(int first, int second, double floor, int out) {
        double a1 = rule[0];
        double b1 = rule[1];
        double c1 = rule[2];
        double a2 = rule[BoxPass.PLANE_FIELDS];
        double b2 = rule[BoxPass.PLANE_FIELDS + 1];
        double c2 = rule[BoxPass.PLANE_FIELDS + 2];
        int x1 = factor(first, a1);
        int y1 = factor(second, b1);
        int x2 = factor(first, a2);
        int y2 = factor(second, b2);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector one = fromArray(SPECIES, point, x1 + i).mul(Math.abs(a1));
            one = one.add(fromArray(SPECIES, point, y1 + i).mul(Math.abs(b1))).add(c1);
            DoubleVector two = fromArray(SPECIES, point, x2 + i).mul(Math.abs(a2));
            two = two.add(fromArray(SPECIES, point, y2 + i).mul(Math.abs(b2))).add(c2);
            VectorMask<Double> isTwo = one.lt(two);
            DoubleVector value = one.blend(two, isTwo);
            VectorMask<Double> flat = value.lt(floor);
            value.blend(floor, flat).min(LARGE).intoArray(point, out + i);
            broadcast(SPECIES, a1).blend(a2, isTwo).blend(0.0, flat).intoArray(point, out + FIRST_SLOPE * stride + i);
            broadcast(SPECIES, b1).blend(b2, isTwo).blend(0.0, flat).intoArray(point, out + SECOND_SLOPE * stride + i);
            broadcast(SPECIES, c1).blend(c2, isTwo).blend(floor, flat).intoArray(point, out + INTERCEPT * stride + i);
        }
    }

    private void secant(int operand, double floor, int out) {
        double slope = rule[Envelope.SLOPE];
        double intercept = rule[Envelope.INTERCEPT];
        int x = factor(operand, slope);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector value =
                    fromArray(SPECIES, point, x + i).mul(Math.abs(slope)).add(intercept);
            VectorMask<Double> flat = value.lt(floor);
            value.blend(floor, flat).min(LARGE).intoArray(point, out + i);
            broadcast(SPECIES, slope).blend(0.0, flat).intoArray(point, out + FIRST_SLOPE * stride + i);
            broadcast(SPECIES, intercept).blend(floor, flat).intoArray(point, out + INTERCEPT * stride + i);
        }
    }

    private void chooseTouches(int operand) {
        double argmin = rule[Envelope.ARGMIN];
        double first = rule[Envelope.FIRST_TANGENT];
        double last = rule[Envelope.LAST_TANGENT];
        int under = index(operand, 0);
        int over = index(operand, 1);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector least = fromArray(SPECIES, point, under + i)
                    .max(argmin)
                    .min(fromArray(SPECIES, point, over + i).neg());
            least.max(first).min(last).intoArray(touches, i);
        }
    }

    private void tangents(int operand, double sign, double floor, int out) {
        double argmin = rule[Envelope.ARGMIN];
        double flatRadius = rule[Envelope.FLAT_RADIUS];
        int under = index(operand, 0);
        int over = index(operand, 1);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector t = fromArray(SPECIES, touches, i);
            DoubleVector slope = fromArray(SPECIES, slopes, i).mul(sign);
            DoubleVector height = fromArray(SPECIES, heights, i).mul(sign);
            VectorMask<Double> usable = slope.abs()
                    .add(height.abs())
                    .lt(LARGE)
                    .andNot(t.sub(argmin).abs().lt(flatRadius));
            DoubleVector rise = slope.mul(t);
            DoubleVector error =
                    height.abs().add(rise.abs()).mul(2 * Formulas.ERROR).add(TINY);
            DoubleVector intercept = height.sub(rise).sub(error);
            DoubleVector x =
                    fromArray(SPECIES, point, under + i).blend(fromArray(SPECIES, point, over + i), slope.lt(0));
            DoubleVector value = x.mul(slope.abs()).add(intercept);
            VectorMask<Double> sloped = usable.andNot(value.lt(floor));
            broadcast(SPECIES, floor).blend(value, sloped).min(LARGE).intoArray(point, out + i);
            broadcast(SPECIES, 0.0).blend(slope, sloped).intoArray(point, out + FIRST_SLOPE * stride + i);
            broadcast(SPECIES, floor).blend(intercept, sloped).intoArray(point, out + INTERCEPT * stride + i);
        }
    }

    /** Where the values are that relax weight·slot, once multiplied by |weight|. */
    private int factor(int slot, double weight) {
        return index(slot, weight < 0 ? 1 : 0);
    }

    private int index(int slot, int side) {
        return PointPass.index(slot, side, 0, stride);
    }
}
