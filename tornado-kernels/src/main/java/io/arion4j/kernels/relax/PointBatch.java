package io.arion4j.kernels.relax;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.math.VectorMath;
import io.arion4j.kernels.parallel.VectorModule;
import io.arion4j.kernels.tape.Tape;

/**
 * {@link PointPass} and {@link CutSweep} at many points of one box, on one CPU thread. Set the variables, call {@link
 * #relax}, then {@link #cut} for each row and side. Sides and "no cut" mean what they do in those kernels, and the
 * results equal theirs exactly, with SIMD or without. Nothing is allocated once it is built.
 */
public class PointBatch {
    final Tape tape;
    final int[] rows;
    final int pointCount;

    /** The distance between one field and the next: the point is the innermost index of the arrays below. */
    final int stride;

    final double[] point;
    final double[] work;
    final double[] cutConstants;

    PointBatch(Tape tape, int pointCount, int stride) {
        this.tape = tape;
        this.pointCount = pointCount;
        this.stride = stride;
        rows = RowTable.of(tape);
        point = new double[Math.multiplyExact(tape.slotCount() * PointPass.FIELDS, stride)];
        work = new double[tape.slotCount() * CutSweep.FIELDS * stride];
        cutConstants = new double[stride];
    }

    /** A batch that uses SIMD where the JVM offers it and compiles it well. */
    public static PointBatch create(Tape tape, int pointCount) {
        return VectorModule.isAvailable() && VectorMath.isWorthwhile()
                ? new VectorPointBatch(tape, pointCount)
                : scalar(tape, pointCount);
    }

    /** A batch that runs the scalar kernels point by point. */
    public static PointBatch scalar(Tape tape, int pointCount) {
        return new PointBatch(tape, pointCount, pointCount);
    }

    /** Gives a variable the value offset + scale·{@code samples[from + i]} at each point i. */
    public void setVariable(int variable, double offset, double scale, double[] samples, int from) {
        for (int i = 0; i < pointCount; i++) {
            PointPass.setVariable(point, variable, offset + scale * samples[from + i], i, stride);
        }
    }

    /** Relaxes every slot at every point, on a box that {@link BoxPass} has prepared. */
    public void relax(double[] box, int boxAt, int boxStride) {
        for (int i = 0; i < pointCount; i++) {
            PointPass.relax(
                    tape.code(),
                    tape.constants(),
                    tape.variableCount(),
                    tape.slotCount(),
                    box,
                    boxAt,
                    boxStride,
                    point,
                    i,
                    stride);
        }
    }

    /** Finds the cut of one side of a row at every point, on the box last given to {@link #relax}. */
    public void cut(int row, int side, double[] box, int boxAt, int boxStride) {
        for (int i = 0; i < pointCount; i++) {
            cutConstants[i] = CutSweep.cut(
                    tape.code(),
                    tape.constants(),
                    rows,
                    row,
                    side,
                    box,
                    boxAt,
                    boxStride,
                    point,
                    i,
                    stride,
                    work,
                    i,
                    stride);
        }
    }

    /** As {@link PointPass#value}, at point i. Side 0 of a variable is its coordinate. */
    public final double value(int slot, int side, int i) {
        return PointPass.value(point, slot, side, i, stride);
    }

    /** The last cuts' constants, by point; −{@link Rounding#UNBOUNDED} where there is no cut. Not a copy. */
    public final double[] constants() {
        return cutConstants;
    }

    /** The last cuts' slopes: that of a variable at point i is at {@link #slopesAt} + i. Not a copy. */
    public final double[] slopes() {
        return work;
    }

    /** Where a variable of the last cuts' row, named by its index in the tape, starts in {@link #slopes}. */
    public final int slopesAt(int variable) {
        return CutSweep.index(variable, CutSweep.WEIGHT, 0, stride);
    }
}
