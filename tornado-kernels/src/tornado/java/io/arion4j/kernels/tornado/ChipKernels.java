package io.arion4j.kernels.tornado;

import static io.arion4j.kernels.device.Buffers.GROUP_SIZE;
import static io.arion4j.kernels.device.Control.STRIDE;
import static io.arion4j.kernels.lane.Program.NEAR_REGISTERS;

import io.arion4j.kernels.cuts.ChipSamples;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.Samples;
import io.arion4j.kernels.device.Control;
import io.arion4j.kernels.device.Stages;
import io.arion4j.kernels.lane.Lane;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Envelope;
import io.arion4j.kernels.relax.BoxPass;
import io.arion4j.kernels.relax.PointPass;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * The kernels that keep values in a work-group's own memory, on the chip. TornadoVM misplaces the elements of such an
 * array in any method but the one that allocates it, so the loops are here and only their arithmetic is shared.
 */
final class ChipKernels {
    private ChipKernels() {}

    /** {@link Stages#lanes}, with the near registers on the chip. They are in the lane's record only between slices. */
    static void lanes(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            double[] inbox,
            double[] lps) {
        double[] near = context.allocateDoubleLocalArray(NEAR_REGISTERS * GROUP_SIZE);
        int own = context.localIdx;
        int thread = context.globalIdx;
        if (thread < control[Control.THREADS]) {
            Stages.takeInputs(thread, control, inbox, lps);
            int at = Control.record(control, thread);
            int end = control[Control.TO];
            int restored = control[Control.FROM] > 0 ? NEAR_REGISTERS : 0;
            for (int k = 0; k < restored; k++) {
                near[own + k * GROUP_SIZE] = lps[at + k * STRIDE];
            }
            for (int instruction = control[Control.FROM]; instruction < end; instruction++) {
                int i = instruction * Program.WIDTH;
                int a = code[i + 2];
                int b = code[i + 3];
                int c = code[i + 4];
                int d = code[i + 5];
                double result = Lane.execute(
                        code[i],
                        numbers,
                        instruction,
                        a < NEAR_REGISTERS ? near[own + a * GROUP_SIZE] : lps[at + a * STRIDE],
                        b < NEAR_REGISTERS ? near[own + b * GROUP_SIZE] : lps[at + b * STRIDE],
                        c < NEAR_REGISTERS ? near[own + c * GROUP_SIZE] : lps[at + c * STRIDE],
                        d < NEAR_REGISTERS ? near[own + d * GROUP_SIZE] : lps[at + d * STRIDE]);
                int target = code[i + 1];
                if (target < NEAR_REGISTERS) {
                    near[own + target * GROUP_SIZE] = result;
                } else {
                    lps[at + target * STRIDE] = result;
                }
            }
            int saved = end < control[Control.LENGTH] ? NEAR_REGISTERS : 0;
            for (int k = 0; k < saved; k++) {
                lps[at + k * STRIDE] = near[own + k * GROUP_SIZE];
            }
            Stages.echoItem(thread, control, echo);
        }
    }

    /**
     * {@link ChipSamples#evaluate} for a box's points, a point to a thread. The threads fetch the box's fields together, a
     * tile of slots at a time. Place k of a thread's cells is {@code values[own + k * GROUP_SIZE]}.
     */
    static void sample(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] cells,
            double[] numbers,
            int[] plan,
            int[] list,
            double[] work) {
        double[] tile = context.allocateDoubleLocalArray(GROUP_SIZE * BoxPass.FIELDS);
        double[] values = context.allocateDoubleLocalArray(2 * ChipSamples.CELLS * GROUP_SIZE);
        int own = context.localIdx;
        int from = Control.workRecord(control, list[context.groupIdx]);
        int variables = plan[CutPlan.VARIABLES];
        int slots = plan[CutPlan.SLOTS];
        for (int round = control[Control.FROM]; round < control[Control.TO]; round += GROUP_SIZE) {
            // A spare thread repeats the last point, since all must meet at the barriers.
            int point = Math.min(round + own, control[Control.TO] - 1);
            for (int j = 0; j < variables; j++) {
                double x = Samples.coordinate(numbers, plan, work, from, STRIDE, j, point);
                values[own + 2 * j * GROUP_SIZE] = PointPass.limit(x);
                values[own + (2 * j + 1) * GROUP_SIZE] = PointPass.limit(-x);
            }
            for (int first = variables; first < slots; first += GROUP_SIZE) {
                context.localBarrier();
                int fields = first + own < slots ? BoxPass.FIELDS : 0;
                for (int field = 0; field < fields; field++) {
                    tile[own * BoxPass.FIELDS + field] = work[BoxPass.index(first + own, field, from, STRIDE)];
                }
                context.localBarrier();
                for (int slot = first; slot < Math.min(first + GROUP_SIZE, slots); slot++) {
                    int opcode = cells[slot * Tape.WIDTH];
                    int x = cells[slot * Tape.WIDTH + Tape.FIRST];
                    int y = cells[slot * Tape.WIDTH + Tape.SECOND];
                    int constant = cells[slot * Tape.WIDTH + Tape.CONSTANT];
                    int out = own + 2 * ChipSamples.cellOf(cells, plan, slot) * GROUP_SIZE;
                    for (int side = 0; side < 2; side++) {
                        int sign = 1 - 2 * side;
                        int at = (slot - first) * BoxPass.FIELDS;
                        double floor = PointPass.limit(sign * tile[at + side]);
                        at += BoxPass.SIDES + side * BoxPass.SIDE_FIELDS;
                        double value = -Rounding.UNBOUNDED;
                        if (opcode == Opcode.LINEAR) {
                            value = sign * numbers[constant];
                            for (int k = 0; k < y; k++) {
                                double weight = sign * numbers[constant + 1 + k];
                                value += Math.abs(weight) * values[own + place(cells[x + k], weight)];
                            }
                            value = PointPass.limit(value);
                        } else if (opcode == Opcode.CURVE) {
                            value = PointPass.curveValue(
                                    y,
                                    numbers[constant],
                                    sign,
                                    values[own + place(x, 1)],
                                    -values[own + place(x, -1)],
                                    floor,
                                    tile[at + Envelope.FIRST_TANGENT],
                                    tile[at + Envelope.LAST_TANGENT],
                                    tile[at + Envelope.ARGMIN],
                                    tile[at + Envelope.FLAT_RADIUS],
                                    tile[at + Envelope.SLOPE],
                                    tile[at + Envelope.INTERCEPT]);
                        } else {
                            for (int plane = at; plane < at + BoxPass.SIDE_FIELDS; plane += BoxPass.PLANE_FIELDS) {
                                double a = tile[plane];
                                double b = tile[plane + 1];
                                value = Math.max(
                                        value,
                                        Math.abs(a) * values[own + place(x, a)]
                                                + Math.abs(b) * values[own + place(y, b)]
                                                + tile[plane + 2]);
                            }
                            value = PointPass.atLeast(floor, value);
                        }
                        values[out + side * GROUP_SIZE] = value;
                    }
                }
            }
            for (int side = 0; side < plan[CutPlan.SIDES]; side++) {
                ChipSamples.store(
                        plan,
                        work,
                        from,
                        STRIDE,
                        side,
                        point,
                        values[own + ChipSamples.placeOf(cells, plan, side) * GROUP_SIZE]);
            }
        }
        Stages.echoItem(context.groupIdx, control, echo);
    }

    /** Where the value is that bounds weight × a cell's slot from below. */
    private static int place(int cell, double weight) {
        return (2 * cell + (weight < 0 ? 1 : 0)) * GROUP_SIZE;
    }
}
