package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.SelfTest;
import io.arion4j.kernels.device.Stages;
import uk.ac.manchester.tornado.api.KernelContext;

/** The methods that TornadoVM compiles. Each tells a method of {@link Stages} which thread it is. */
final class EntryPoints {
    private EntryPoints() {}

    static void probe(KernelContext context, double[] inputs, double[] outputs) {
        SelfTest.probe(context.globalIdx, inputs, outputs);
    }

    static void load(KernelContext context, int[] control, int[] shape, double[] inbox, double[] lps) {
        Stages.load(context.globalIdx, control, shape, inbox, lps);
    }

    static void box(
            KernelContext context,
            int[] control,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] shape,
            double[] lps,
            double[] work) {
        Stages.box(context.globalIdx, control, code, numbers, rows, plan, shape, lps, work);
    }

    static void sample(
            KernelContext context, int[] control, int[] code, double[] numbers, int[] rows, int[] plan, double[] work) {
        Stages.sample(context.globalIdx, control, code, numbers, rows, plan, work);
    }

    static void scan(
            KernelContext context,
            int[] control,
            double[] numbers,
            int[] plan,
            int[] shape,
            double[] lps,
            double[] work) {
        Stages.scan(context.globalIdx, control, numbers, plan, shape, lps, work);
    }

    static void cut(
            KernelContext context,
            int[] control,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] shape,
            double[] lps,
            double[] work) {
        Stages.cut(context.globalIdx, control, code, numbers, rows, plan, shape, lps, work);
    }

    static void scale(
            KernelContext context, int[] control, int[] shape, double[] inbox, double[] lps, double[] states) {
        Stages.scale(context.globalIdx, control, shape, inbox, lps, states);
    }

    static void iterate(KernelContext context, int[] control, int[] shape, double[] inbox, double[] states) {
        Stages.iterate(context.globalIdx, control, shape, inbox, states);
    }

    static void iterateInGroups(KernelContext context, int[] control, int[] shape, double[] inbox, double[] states) {
        for (int phase = 0; phase < Stages.groupPhases(control); phase++) {
            Stages.iteratePhase(
                    context.groupIdx, context.localIdx, Buffers.GROUP_SIZE, phase, control, shape, inbox, states);
            context.globalBarrier();
        }
    }

    static void certify(KernelContext context, int[] control, int[] shape, double[] lps, double[] states) {
        Stages.certify(context.globalIdx, control, shape, lps, states);
    }

    static void store(KernelContext context, int[] control, int[] shape, double[] lps, double[] outbox) {
        Stages.store(context.globalIdx, control, shape, lps, outbox);
    }

    static void pack(KernelContext context, int[] control, double[] lps, double[] packed) {
        Stages.pack(context.globalIdx, control, lps, packed);
    }
}
