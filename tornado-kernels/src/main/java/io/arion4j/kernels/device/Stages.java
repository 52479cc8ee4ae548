package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.BoxSetup;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.Cuts;
import io.arion4j.kernels.cuts.Samples;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.PdlpScaling;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;

/**
 * What one thread of a device does in each {@link Stage}, on the arrays of {@link Buffers}.
 *
 * <p>The control array lists the LPs to work on. Thread k takes item k modulo their count, and is that item's lane k
 * divided by the count. Records are interleaved with the capacity as their stride, so neighbouring threads touch
 * neighbouring memory. A grid may have spare threads, which do nothing.
 */
public final class Stages {
    // The control array: the threads of each stage,
    static final int LOAD = 0;
    static final int BOX = 1;
    static final int SAMPLE = 2;
    static final int SCAN = 3;
    static final int CUT = 4;
    static final int SCALE = 5;
    static final int ITERATE = 6;
    static final int ITERATE_IN_GROUPS = 7;
    static final int CERTIFY = 8;
    static final int STORE = 9;
    static final int PACK = 10;
    // what is fixed for a model,
    static final int CAPACITY = 11;
    static final int LANES = 12;
    static final int RECORD_SIZE = 13;
    /** A state's first item is at its LP's index times this. */
    static final int STATE_SPACING = 14;

    static final int STATE_STRIDE = 15;
    // and what is not.
    static final int COUNT = 16;
    static final int ROUND = 17;
    static final int ZOOM = 18;
    /** The phases of PDLP in one slice. */
    static final int PHASES = 19;

    static final int LIST = 20;

    private Stages() {}

    private static int lp(int[] control, int thread) {
        return control[LIST + thread % control[COUNT]];
    }

    /** Copies an LP's outcome and box from the inbox. */
    public static void load(int thread, int[] control, int[] shape, double[] inbox, double[] lps) {
        if (thread < control[LOAD]) {
            int stride = control[CAPACITY];
            int at = lp(control, thread);
            for (int k = 0; k < shape[Lp.MULTIPLIER]; k++) {
                lps[at + k * stride] = inbox[PdlpSettings.SIZE + thread + k * stride];
            }
        }
    }

    public static void box(
            int thread,
            int[] control,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[BOX]) {
            int at = lp(control, thread);
            BoxSetup.prepare(code, numbers, rows, plan, shape, lps, at, work, at, control[CAPACITY]);
        }
    }

    public static void sample(
            int thread, int[] control, int[] code, double[] numbers, int[] rows, int[] plan, double[] work) {
        if (thread < control[SAMPLE]) {
            int lane = thread / control[COUNT];
            Samples.evaluate(
                    code, numbers, rows, plan, work, lp(control, thread), control[CAPACITY], lane, control[LANES]);
        }
    }

    public static void scan(
            int thread, int[] control, double[] numbers, int[] plan, int[] shape, double[] lps, double[] work) {
        if (thread < control[SCAN]) {
            int at = lp(control, thread);
            Samples.scan(numbers, plan, shape, lps, at, work, at, control[CAPACITY], control[ZOOM]);
        }
    }

    public static void cut(
            int thread,
            int[] control,
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] shape,
            double[] lps,
            double[] work) {
        if (thread < control[CUT]) {
            int at = lp(control, thread);
            int lane = thread / control[COUNT];
            for (int side = lane; side < plan[CutPlan.SIDES]; side += control[LANES]) {
                Cuts.write(
                        code,
                        numbers,
                        rows,
                        plan,
                        shape,
                        lps,
                        at,
                        work,
                        at,
                        control[CAPACITY],
                        side,
                        control[ROUND],
                        lane);
            }
        }
    }

    public static void scale(int thread, int[] control, int[] shape, double[] inbox, double[] lps, double[] states) {
        if (thread < control[SCALE]) {
            int at = lp(control, thread);
            PdlpScaling.start(
                    shape,
                    lps,
                    at,
                    control[CAPACITY],
                    states,
                    at * control[STATE_SPACING],
                    control[STATE_STRIDE],
                    inbox[PdlpSettings.ITERATION_LIMIT]);
        }
    }

    /** A slice of PDLP, with one thread for each LP. */
    public static void iterate(int thread, int[] control, int[] shape, double[] inbox, double[] states) {
        if (thread < control[ITERATE]) {
            for (int phase = 0; phase < control[PHASES]; phase++) {
                iteratePhase(thread, 0, 1, phase, control, shape, inbox, states);
            }
        }
    }

    /** The phases that each work-group goes through. Its threads must not part before a barrier, so an idle one has none. */
    public static int groupPhases(int[] control) {
        return Math.min(control[ITERATE_IN_GROUPS], 1) * control[PHASES];
    }

    /** One phase of a slice, with a work-group for each LP. The caller puts a barrier after it. */
    public static void iteratePhase(
            int item, int lane, int lanes, int phase, int[] control, int[] shape, double[] inbox, double[] states) {
        int at = lp(control, item) * control[STATE_SPACING];
        PdlpStep.phase(shape, inbox, states, at, control[STATE_STRIDE], phase % PdlpStep.PHASES, lane, lanes);
    }

    public static void certify(int thread, int[] control, int[] shape, double[] lps, double[] states) {
        if (thread < control[CERTIFY]) {
            int at = lp(control, thread);
            PdlpScaling.report(
                    shape, lps, at, control[CAPACITY], states, at * control[STATE_SPACING], control[STATE_STRIDE]);
        }
    }

    /** Copies an LP's outcome to the outbox. */
    public static void store(int thread, int[] control, int[] shape, double[] lps, double[] outbox) {
        if (thread < control[STORE]) {
            int stride = control[CAPACITY];
            int at = lp(control, thread);
            for (int k = 0; k < shape[Lp.LOWER]; k++) {
                outbox[thread + k * stride] = lps[at + k * stride];
            }
        }
    }

    /** Copies one item of a record, so that the listed records lie one after another as on the host. */
    public static void pack(int thread, int[] control, double[] lps, double[] packed) {
        if (thread < control[PACK]) {
            int size = control[RECORD_SIZE];
            packed[thread] = lps[control[LIST + thread / size] + (thread % size) * control[CAPACITY]];
        }
    }
}
