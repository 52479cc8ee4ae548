package io.arion4j.kernels.device;

import static io.arion4j.kernels.device.Control.STATE_SPACING;
import static io.arion4j.kernels.device.Control.STATE_STRIDE;
import static io.arion4j.kernels.device.Control.STRIDE;
import static io.arion4j.kernels.device.Control.THREADS;
import static io.arion4j.kernels.device.Control.TO;

import io.arion4j.kernels.pdlp.PdlpScaling;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;

/** The {@link Stages} that solve an LP and prove its bound. */
public final class PdlpStages {
    private PdlpStages() {}

    public static void scale(
            int thread,
            int[] control,
            int[] echo,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] lps,
            double[] states) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            PdlpScaling.start(
                    shape,
                    lps,
                    Control.record(control, lp),
                    STRIDE,
                    states,
                    lp * control[STATE_SPACING],
                    control[STATE_STRIDE],
                    inbox[PdlpSettings.ITERATION_LIMIT]);
            Control.echo(control, echo, thread);
        }
    }

    /** A slice of PDLP, with one thread for each LP. */
    public static void iterate(
            int thread, int[] control, int[] echo, int[] list, int[] shape, double[] inbox, double[] states) {
        if (thread < control[THREADS]) {
            for (int phase = 0; phase < control[TO]; phase++) {
                iteratePhase(thread, 0, 1, phase, control, list, shape, inbox, states);
            }
            Control.echo(control, echo, thread);
        }
    }

    public static void certify(
            int thread, int[] control, int[] echo, int[] list, int[] shape, double[] lps, double[] states) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            PdlpScaling.report(
                    shape,
                    lps,
                    Control.record(control, lp),
                    STRIDE,
                    states,
                    lp * control[STATE_SPACING],
                    control[STATE_STRIDE]);
            Control.echo(control, echo, thread);
        }
    }

    /** The phases of a slice of PDLP. Where each LP has a work-group, the caller puts a barrier after each. */
    public static int iteratePhases(int[] control) {
        return control[TO];
    }

    public static void iteratePhase(
            int item,
            int lane,
            int lanes,
            int phase,
            int[] control,
            int[] list,
            int[] shape,
            double[] inbox,
            double[] states) {
        int at = list[item] * control[STATE_SPACING];
        PdlpStep.phase(shape, inbox, states, at, control[STATE_STRIDE], phase % PdlpStep.PHASES, lane, lanes);
    }
}
