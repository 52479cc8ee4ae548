package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.CutStages;
import io.arion4j.kernels.device.PdlpStages;
import io.arion4j.kernels.device.Stage;
import io.arion4j.kernels.device.Stages;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.common.TornadoFunctions.Task15;

/**
 * The methods that TornadoVM compiles. Each tells a method of {@link Stages} which thread it is. All take every array,
 * since a task graph can hand on to the next only the arrays that it has itself.
 */
final class EntryPoints {
    private EntryPoints() {}

    static Task15<
                    KernelContext,
                    int[],
                    int[],
                    int[],
                    int[],
                    double[],
                    int[],
                    int[],
                    int[],
                    int[],
                    double[],
                    double[],
                    double[],
                    double[],
                    double[]>
            of(Stage stage) {
        return switch (stage) {
            case SEND -> EntryPoints::send;
            case PROBE -> EntryPoints::probe;
            case LOAD -> EntryPoints::load;
            case RANGES -> EntryPoints::ranges;
            case ARCS -> EntryPoints::arcs;
            case TOUCHES -> EntryPoints::touches;
            case ENVELOPES -> EntryPoints::envelopes;
            case SAMPLE -> EntryPoints::sample;
            case SCAN -> EntryPoints::scan;
            case RELAX -> EntryPoints::relax;
            case CUT -> EntryPoints::cut;
            case CHOOSE -> EntryPoints::choose;
            case SCALE -> EntryPoints::scale;
            case ITERATE -> EntryPoints::iterate;
            case CERTIFY -> EntryPoints::certify;
            case STORE -> EntryPoints::store;
            case PACK -> EntryPoints::pack;
            case LANES -> EntryPoints::lanes;
            case SAMPLE_ON_CHIP -> EntryPoints::sampleOnChip;
            case ITERATE_IN_GROUPS -> EntryPoints::iterateInGroups;
        };
    }

    static void send(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        Stages.send(context.globalIdx, control, echo, list, shape, inbox);
    }

    static void probe(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        Stages.probe(context.globalIdx, control, echo, inbox, out);
    }

    static void load(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        Stages.load(context.globalIdx, control, echo, list, shape, inbox, lps);
    }

    static void ranges(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.ranges(context.globalIdx, control, echo, code, numbers, rows, plan, list, shape, lps, work);
    }

    static void arcs(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.arcs(context.globalIdx, control, echo, code, numbers, list, work);
    }

    static void touches(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.touches(context.globalIdx, control, echo, code, numbers, plan, list, work);
    }

    static void envelopes(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.envelopes(context.globalIdx, control, echo, code, numbers, plan, list, work);
    }

    static void sample(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.sample(context.globalIdx, control, echo, code, numbers, rows, plan, list, work);
    }

    static void scan(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.scan(context.globalIdx, control, echo, numbers, plan, list, shape, lps, work);
    }

    static void relax(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.relax(context.globalIdx, control, echo, code, numbers, rows, plan, list, shape, lps, work);
    }

    static void cut(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.cut(context.globalIdx, control, echo, code, numbers, rows, plan, list, shape, lps, work);
    }

    static void choose(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        CutStages.choose(context.globalIdx, control, echo, numbers, plan, list, shape, lps, work);
    }

    static void scale(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        PdlpStages.scale(context.globalIdx, control, echo, list, shape, inbox, lps, states);
    }

    static void iterate(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        PdlpStages.iterate(context.globalIdx, control, echo, list, shape, inbox, states);
    }

    static void certify(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        PdlpStages.certify(context.globalIdx, control, echo, list, shape, lps, states);
    }

    static void store(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        Stages.store(context.globalIdx, control, echo, rows, list, lps, out);
    }

    static void pack(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        Stages.pack(context.globalIdx, control, echo, list, lps, out);
    }

    static void lanes(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        ChipKernels.lanes(context, control, echo, code, numbers, inbox, lps);
    }

    static void sampleOnChip(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        ChipKernels.sample(context, control, echo, cells, numbers, plan, list, work);
    }

    static void iterateInGroups(
            KernelContext context,
            int[] control,
            int[] echo,
            int[] code,
            int[] cells,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] work,
            double[] states,
            double[] out) {
        for (int phase = 0; phase < PdlpStages.iteratePhases(control); phase++) {
            PdlpStages.iteratePhase(
                    context.groupIdx, context.localIdx, Buffers.GROUP_SIZE, phase, control, list, shape, inbox, states);
            context.globalBarrier();
        }
        Stages.echoItem(context.groupIdx, control, echo);
    }
}
