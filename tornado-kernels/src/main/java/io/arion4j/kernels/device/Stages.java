package io.arion4j.kernels.device;

import static io.arion4j.kernels.device.Control.CAPACITY;
import static io.arion4j.kernels.device.Control.FROM;
import static io.arion4j.kernels.device.Control.OUTPUTS;
import static io.arion4j.kernels.device.Control.SERIAL;
import static io.arion4j.kernels.device.Control.STATE_SPACING;
import static io.arion4j.kernels.device.Control.STATE_STRIDE;
import static io.arion4j.kernels.device.Control.STRIDE;
import static io.arion4j.kernels.device.Control.THREADS;
import static io.arion4j.kernels.device.Control.TO;

import io.arion4j.kernels.cuts.BoxSetup;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.Cuts;
import io.arion4j.kernels.cuts.Samples;
import io.arion4j.kernels.lane.Lane;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.PdlpScaling;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.pdlp.PdlpStep;
import io.arion4j.kernels.relax.BoxPass;

/** What one thread of a device does in each {@link Stage}, on the arrays of {@link Buffers}, as {@link Control} says. */
public final class Stages {

    private Stages() {}

    static int outboxIndex(int[] control, int item, int field) {
        return item + (field + 1) * control[CAPACITY];
    }

    /** Echoes only if all that was sent has arrived. */
    public static void send(int thread, int[] control, int[] echo, int[] list, int[] shape, double[] inbox) {
        if (thread < control[THREADS]) {
            int misses = (list[control[Control.LIST_END]] ^ control[SERIAL])
                    | (shape[control[Control.SHAPE_END]] ^ control[SERIAL])
                    | ((int) inbox[control[Control.INBOX_END]] ^ control[SERIAL]);
            echo[thread] = control[SERIAL] ^ misses;
        }
    }

    public static void probe(int thread, int[] control, int[] echo, double[] inbox, double[] out) {
        if (thread < control[THREADS]) {
            SelfTest.probe(thread, inbox, out);
            Control.echo(control, echo, thread);
        }
    }

    /** Copies an LP's outcome and box from the inbox. */
    public static void load(
            int thread, int[] control, int[] echo, int[] list, int[] shape, double[] inbox, double[] lps) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            int stride = control[CAPACITY];
            for (int k = 0; k < shape[Lp.MULTIPLIER]; k++) {
                lps[Control.record(control, lp) + k * STRIDE] = inbox[PdlpSettings.SIZE + thread + k * stride];
            }
            Control.echo(control, echo, thread);
        }
    }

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

    /** Copies a record's outputs to the outbox, between two serial numbers: a lane's listed registers, or an LP's first fields. */
    public static void store(
            int thread, int[] control, int[] echo, int[] rows, int[] list, double[] lps, double[] out) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            for (int k = 0; k < control[OUTPUTS]; k++) {
                int field = control[Control.LENGTH] > 0 ? rows[k] : k;
                out[outboxIndex(control, thread, k)] = lps[Control.record(control, lp) + field * STRIDE];
            }
            out[outboxIndex(control, thread, -1)] = control[SERIAL];
            out[outboxIndex(control, thread, control[OUTPUTS])] = control[SERIAL];
            Control.echo(control, echo, thread);
        }
    }

    /** Lays the listed records one after another as on the host, each between two serial numbers. */
    public static void pack(int thread, int[] control, int[] echo, int[] list, double[] lps, double[] out) {
        if (thread < control[THREADS]) {
            int lp = list[Control.item(control, thread)];
            int size = control[Control.RECORD_SIZE];
            int start = Control.item(control, thread) * (size + 2);
            for (int k = Control.lane(control, thread); k < size; k += Control.lanes(control)) {
                out[start + 1 + k] = lps[Control.record(control, lp) + k * STRIDE];
            }
            out[start] = control[SERIAL];
            out[start + size + 1] = control[SERIAL];
            Control.echo(control, echo, thread);
        }
    }

    /** Before the first slice of a lane program, copies a lane's inputs to its record, which holds its registers. */
    public static void takeInputs(int thread, int[] control, double[] inbox, double[] lps) {
        int inputs = control[FROM] == 0 ? control[Control.INPUTS] : 0;
        for (int k = 0; k < inputs; k++) {
            lps[Control.record(control, thread) + (Program.NEAR_REGISTERS + k) * STRIDE] =
                    inbox[thread + k * control[CAPACITY]];
        }
    }

    /** A slice of a lane program, with all registers in the lane's record. */
    public static void lanes(
            int thread, int[] control, int[] echo, int[] code, double[] numbers, double[] inbox, double[] lps) {
        if (thread < control[THREADS]) {
            takeInputs(thread, control, inbox, lps);
            Lane.run(code, numbers, control[FROM], control[TO], lps, Control.record(control, thread), STRIDE);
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

    public static void echoItem(int item, int[] control, int[] echo) {
        echo[item] = control[SERIAL];
    }
}
