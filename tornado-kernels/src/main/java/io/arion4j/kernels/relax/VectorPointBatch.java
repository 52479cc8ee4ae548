package io.arion4j.kernels.relax;

import static io.arion4j.kernels.math.VectorMath.LANES;

import io.arion4j.kernels.tape.Tape;

/** A {@link PointBatch} with one point in each SIMD lane. The lanes past the last point work on zeros. */
final class VectorPointBatch extends PointBatch {
    private final VectorPointPass pass;
    private final VectorCutSweep sweep;

    VectorPointBatch(Tape tape, int pointCount) {
        super(tape, pointCount, Math.ceilDiv(pointCount, LANES) * LANES);
        pass = new VectorPointPass(tape, point, stride);
        sweep = new VectorCutSweep(this);
    }

    @Override
    public void setVariable(int variable, double offset, double scale, double[] samples, int from) {
        int whole = pointCount - pointCount % LANES;
        pass.setVariable(variable, offset, scale, samples, from, whole);
        for (int i = whole; i < pointCount; i++) {
            PointPass.setVariable(point, variable, offset + scale * samples[from + i], i, stride);
        }
    }

    @Override
    public void relax(double[] box, int boxAt, int boxStride) {
        pass.relax(box, boxAt, boxStride);
    }

    @Override
    public void cut(int row, int side, double[] box, int boxAt, int boxStride) {
        sweep.cut(row, side, box, boxAt, boxStride);
    }
}
