package io.arion4j.kernels.relax;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;
import static io.arion4j.kernels.math.VectorMath.LANES;
import static io.arion4j.kernels.math.VectorMath.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.VectorMath;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The SIMD twin of {@link CutSweep}, across the points of one box, in the manner of {@link VectorMath}. */
final class VectorCutSweep {
    private final Tape tape;
    private final int[] rows;
    private final double[] point;
    private final double[] work;
    private final int stride;
    private final double[] constant;
    private final double[] doubt;

    VectorCutSweep(PointBatch batch) {
        tape = batch.tape;
        rows = batch.rows;
        point = batch.point;
        work = batch.work;
        stride = batch.stride;
        constant = batch.cutConstants;
        doubt = new double[stride];
    }

    void cut(int row, int side, double[] box, int boxAt, int boxStride) {
        int start = rows[row * RowTable.WIDTH + RowTable.START];
        int variableCount = rows[row * RowTable.WIDTH + RowTable.VARIABLE_COUNT];
        int slotCount = rows[row * RowTable.WIDTH + RowTable.SLOT_COUNT];
        double gamma = rows[row * RowTable.WIDTH + RowTable.ROUNDINGS] * Rounding.EPSILON;
        for (int i = 0; i < slotCount - 1; i++) {
            reset(rows[start + i], 0);
        }
        reset(rows[start + slotCount - 1], 1 - 2 * side);
        Arrays.fill(constant, 0);
        Arrays.fill(doubt, CutSweep.UNDERFLOW_MASS);
        for (int i = slotCount - 1; i >= variableCount; i--) {
            int slot = rows[start + i];
            if (tape.opcode(slot) == Opcode.LINEAR) {
                linear(slot);
            } else {
                intercepts(slot, gamma, 2 * CutSweep.magnitude(box, slot, boxAt, boxStride));
                for (int k = 0; k < tape.operandCount(slot); k++) {
                    passDown(slot, PointPass.FIRST_SLOPE + k, tape.operand(slot, k));
                }
            }
        }
        for (int i = 0; i < variableCount; i++) {
            int variable = rows[start + i];
            double lower = box[BoxPass.index(variable, BoxPass.LOWER, boxAt, boxStride)];
            double upper = box[BoxPass.index(variable, BoxPass.UPPER, boxAt, boxStride)];
            double rounded = rows[start + slotCount + i];
            settle(variable, rounded * gamma * CutSweep.tilt(lower, upper), rounded * CutSweep.leverage(lower, upper));
        }
        finish(gamma);
    }

    private void reset(int slot, double weight) {
        int at = index(slot);
        for (int i = 0; i < stride; i += LANES) {
            broadcast(SPECIES, weight).intoArray(work, at + i);
            broadcast(SPECIES, Math.abs(weight)).intoArray(work, at + stride + i);
        }
    }

    private void linear(int slot) {
        int[] code = tape.code();
        double[] constants = tape.constants();
        int terms = code[slot * Tape.WIDTH + Tape.FIRST];
        int count = code[slot * Tape.WIDTH + Tape.SECOND];
        int offset = code[slot * Tape.WIDTH + Tape.CONSTANT];
        int at = index(slot);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector mass = fromArray(SPECIES, work, at + stride + i);
            VectorMask<Double> light = mass.lt(LARGE);
            DoubleVector weight = broadcast(SPECIES, 0.0).blend(fromArray(SPECIES, work, at + i), light);
            mass = broadcast(SPECIES, 1.0).blend(mass, light);
            fromArray(SPECIES, constant, i).add(weight.mul(constants[offset])).intoArray(constant, i);
            DoubleVector scale = broadcast(SPECIES, UNBOUNDED).blend(Math.abs(constants[offset]), light);
            fromArray(SPECIES, doubt, i).add(mass.mul(scale)).intoArray(doubt, i);
            for (int k = 0; k < count; k++) {
                double factor = constants[offset + 1 + k];
                int to = index(code[terms + k]) + i;
                fromArray(SPECIES, work, to).add(weight.mul(factor)).intoArray(work, to);
                fromArray(SPECIES, work, to + stride)
                        .add(mass.mul(Math.abs(factor)))
                        .intoArray(work, to + stride);
            }
        }
    }

    /** Takes in a slot's intercepts, and zeroes its weight and mass at the points where it is bounded instead. */
    private void intercepts(int slot, double gamma, double twiceMagnitude) {
        int at = index(slot);
        int under = PointPass.index(slot, 0, PointPass.INTERCEPT * stride, stride);
        int over = PointPass.index(slot, 1, PointPass.INTERCEPT * stride, stride);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector mass = fromArray(SPECIES, work, at + stride + i);
            DoubleVector weight = fromArray(SPECIES, work, at + i);
            VectorMask<Double> light = mass.lt(LARGE);
            VectorMask<Double> sure = mass.mul(gamma).lt(weight.abs()).and(light);
            weight = broadcast(SPECIES, 0.0).blend(weight, sure);
            DoubleVector intercept =
                    fromArray(SPECIES, point, under + i).blend(fromArray(SPECIES, point, over + i), weight.lt(0));
            fromArray(SPECIES, constant, i).add(weight.abs().mul(intercept)).intoArray(constant, i);
            DoubleVector scale =
                    broadcast(SPECIES, UNBOUNDED).blend(twiceMagnitude, light).blend(intercept.abs(), sure);
            fromArray(SPECIES, doubt, i).add(mass.mul(scale)).intoArray(doubt, i);
            weight.intoArray(work, at + i);
            broadcast(SPECIES, 0.0).blend(mass, sure).intoArray(work, at + stride + i);
        }
    }

    private void passDown(int slot, int field, int operand) {
        int at = index(slot);
        int to = index(operand);
        int under = PointPass.index(slot, 0, field * stride, stride);
        int over = PointPass.index(slot, 1, field * stride, stride);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector weight = fromArray(SPECIES, work, at + i);
            DoubleVector mass = fromArray(SPECIES, work, at + stride + i);
            DoubleVector slope =
                    fromArray(SPECIES, point, under + i).blend(fromArray(SPECIES, point, over + i), weight.lt(0));
            fromArray(SPECIES, work, to + i).add(weight.abs().mul(slope)).intoArray(work, to + i);
            fromArray(SPECIES, work, to + stride + i).add(mass.mul(slope.abs())).intoArray(work, to + stride + i);
        }
    }

    private void settle(int variable, double tilt, double leverage) {
        int at = index(variable);
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector mass = fromArray(SPECIES, work, at + stride + i);
            VectorMask<Double> light = mass.lt(LARGE);
            DoubleVector slope = fromArray(SPECIES, work, at + i).add(mass.mul(tilt));
            broadcast(SPECIES, 0.0).blend(slope, light).intoArray(work, at + i);
            DoubleVector scale = broadcast(SPECIES, UNBOUNDED).blend(leverage, light);
            fromArray(SPECIES, doubt, i).add(mass.mul(scale)).intoArray(doubt, i);
        }
    }

    private void finish(double gamma) {
        for (int i = 0; i < stride; i += LANES) {
            DoubleVector safe = fromArray(SPECIES, constant, i)
                    .sub(fromArray(SPECIES, doubt, i).mul(gamma));
            broadcast(SPECIES, -UNBOUNDED).blend(safe, safe.neg().lt(LARGE)).intoArray(constant, i);
        }
    }

    /** Where a slot's weights start. Its masses follow them. */
    private int index(int slot) {
        return CutSweep.index(slot, CutSweep.WEIGHT, 0, stride);
    }
}
