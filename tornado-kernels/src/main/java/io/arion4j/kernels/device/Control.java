package io.arion4j.kernels.device;

/**
 * The control array, which says what one launch is to do.
 *
 * <p>Thread k takes item k modulo {@link #COUNT}, and is that item's lane k divided by the count. Records are
 * interleaved in blocks of {@link #STRIDE}, so neighbouring threads touch neighbouring memory. A grid may have
 * spare threads, which do nothing.
 */
public final class Control {
    /** A constant, which spares a kernel a register for each field's offset. */
    public static final int STRIDE = Buffers.GROUP_SIZE;

    /** A new number for each launch, which the kernel echoes for each item. */
    static final int SERIAL = 0;

    public static final int THREADS = 1;
    static final int COUNT = 2;

    /** The slice: instructions, slots, points, sides or phases, as the stage has them. */
    public static final int FROM = 3;

    public static final int TO = 4;

    // Of the cuts.
    static final int ROUND = 5;
    static final int CUT = 6;
    static final int ZOOM = 7;

    // Fixed for a model.
    static final int CAPACITY = 8;
    static final int RECORD_SIZE = 9;

    /** A state's first item is at its LP's index times this. */
    static final int STATE_SPACING = 10;

    static final int STATE_STRIDE = 11;

    /** The last indices of what is sent, where the serial number stands again. */
    static final int LIST_END = 12;

    static final int SHAPE_END = 13;
    static final int INBOX_END = 14;

    // Of a lane program.
    public static final int LENGTH = 15;
    static final int INPUTS = 16;
    static final int OUTPUTS = 17;

    static final int WORK_SIZE = 18;

    public static final int SIZE = 19;

    private Control() {}

    /** The doubles that hold this many records of a size. */
    static int room(int records, int size) {
        return Math.ceilDiv(records, STRIDE) * STRIDE * size;
    }

    /** Where a record starts in {@link Buffers#lps}. */
    public static int record(int[] control, int number) {
        return number / STRIDE * STRIDE * control[RECORD_SIZE] + number % STRIDE;
    }

    /** Where a record starts in {@link Buffers#work}. */
    public static int workRecord(int[] control, int number) {
        return number / STRIDE * STRIDE * control[WORK_SIZE] + number % STRIDE;
    }

    static int item(int[] control, int thread) {
        return thread % control[COUNT];
    }

    static int lane(int[] control, int thread) {
        return thread / control[COUNT];
    }

    static int lanes(int[] control) {
        return control[THREADS] / control[COUNT];
    }

    /** Says that the thread's item is done, if this is its last lane. */
    static void echo(int[] control, int[] echo, int thread) {
        int item = thread + control[COUNT] - control[THREADS];
        if (item >= 0) {
            echo[item] = control[SERIAL];
        }
    }
}
