package io.arion4j.kernels.device;

import static io.arion4j.kernels.device.Control.FROM;
import static io.arion4j.kernels.device.Control.STRIDE;
import static io.arion4j.kernels.device.Control.THREADS;
import static io.arion4j.kernels.device.Control.TO;

import io.arion4j.kernels.cuts.BoxSetup;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.Cuts;
import io.arion4j.kernels.cuts.Samples;
import io.arion4j.kernels.relax.BoxPass;

/** The {@link Stages} that take a box to its cuts. */
public final class CutStages {
    private CutStages() {}

    public static void ranges(
            int thread,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            BoxSetup.ranges(
                    code,
                    numbers,
                    rows,
                    plan,
                    shape,
                    lps,
                    Control.record(control, lp),
                    work,
                    Control.workRecord(control, lp),
                    STRIDE,
                    control[FROM],
                    control[TO]);
            Control.echo(control, echo, thread);
        }
    }

    public static void arcs(
            int thread, int[] control, int[] echo, int[] code, double[] numbers, int[] list, double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            for (int slot = control[FROM] + Control.lane(control, thread);
                    slot < control[TO];
                    slot += Control.lanes(control)) {
                BoxPass.beginEnvelopes(code, numbers, slot, work, Control.workRecord(control, lp), STRIDE);
            }
            Control.echo(control, echo, thread);
        }
    }

    public static void touches(
            int thread,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            int[] plan,
            int[] list,
            double[] work) {
        if (thread < control[THREADS]) {
            int from = Control.workRecord(control, list[Control.item(control, thread)]);
            int number = control[FROM] + Control.lane(control, thread);
            BoxPass.findTouch(code, numbers, number, work, from, STRIDE, CutPlan.scratchStart(plan, from, STRIDE));
            Control.echo(control, echo, thread);
        }
    }

    public static void envelopes(
            int thread,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            int[] plan,
            int[] list,
            double[] work) {
        if (thread < control[THREADS]) {
            int from = Control.workRecord(control, list[Control.item(control, thread)]);
            int number = control[FROM] + Control.lane(control, thread);
            BoxPass.finishEnvelope(code, numbers, number, work, from, STRIDE, CutPlan.scratchStart(plan, from, STRIDE));
            Control.echo(control, echo, thread);
        }
    }

    public static void sample(
            int thread,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            Samples.evaluate(
                    code,
                    numbers,
                    rows,
                    plan,
                    work,
                    Control.workRecord(control, lp),
                    STRIDE,
                    Control.lane(control, thread),
                    control[FROM] + Control.lane(control, thread));
            Control.echo(control, echo, thread);
        }
    }

    public static void scan(
            int thread,
            int[] control,
            int[] echo,
            double[] numbers,
            int[] plan,
            int[] list,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            Samples.scan(
                    numbers,
                    plan,
                    shape,
                    lps,
                    Control.record(control, lp),
                    work,
                    Control.workRecord(control, lp),
                    STRIDE,
                    control[Control.ZOOM]);
            Control.echo(control, echo, thread);
        }
    }

    public static void relax(
            int thread,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            int lane = Control.lane(control, thread);
            int side = control[FROM] + lane;
            if (side < control[TO]) {
                Cuts.relax(
                        code,
                        numbers,
                        rows,
                        plan,
                        shape,
                        lps,
                        Control.record(control, lp),
                        work,
                        Control.workRecord(control, lp),
                        STRIDE,
                        side,
                        control[Control.CUT],
                        lane);
            }
            Control.echo(control, echo, thread);
        }
    }

    public static void cut(
            int thread,
            int[] control,
            int[] echo,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] list,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            int lane = Control.lane(control, thread);
            int side = control[FROM] + lane;
            if (side < control[TO]) {
                Cuts.write(
                        code,
                        numbers,
                        rows,
                        plan,
                        shape,
                        lps,
                        Control.record(control, lp),
                        work,
                        Control.workRecord(control, lp),
                        STRIDE,
                        side,
                        control[Control.ROUND],
                        control[Control.CUT],
                        lane);
            }
            Control.echo(control, echo, thread);
        }
    }

    public static void choose(
            int thread,
            int[] control,
            int[] echo,
            double[] numbers,
            int[] plan,
            int[] list,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            for (int side = control[FROM] + Control.lane(control, thread);
                    side < control[TO];
                    side += Control.lanes(control)) {
                Cuts.choose(
                        numbers,
                        plan,
                        shape,
                        lps,
                        Control.record(control, lp),
                        work,
                        Control.workRecord(control, lp),
                        STRIDE,
                        side,
                        control[Control.CUT]);
            }
            Control.echo(control, echo, thread);
        }
    }
}
