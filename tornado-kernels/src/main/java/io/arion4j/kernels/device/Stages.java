package io.arion4j.kernels.device;

import static io.arion4j.kernels.device.Control.CAPACITY;
import static io.arion4j.kernels.device.Control.FROM;
import static io.arion4j.kernels.device.Control.OUTPUTS;
import static io.arion4j.kernels.device.Control.SERIAL;
import static io.arion4j.kernels.device.Control.STRIDE;
import static io.arion4j.kernels.device.Control.THREADS;
import static io.arion4j.kernels.device.Control.TO;

import io.arion4j.kernels.lane.Lane;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.PdlpSettings;

/**
 * What one thread of a device does in a {@link Stage}, on the arrays of {@link Buffers}, as {@link Control} says. These
 * move data and run lane programs; {@link CutStages} and {@link PdlpStages} have the others.
 */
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

    public static void echoItem(int item, int[] control, int[] echo) {
        echo[item] = control[SERIAL];
    }
}
