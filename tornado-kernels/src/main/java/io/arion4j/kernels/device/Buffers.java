package io.arion4j.kernels.device;

/** The arrays of one program. A model reaches the kernels only through these, so their code is the same for all models. */
public final class Buffers {
    /** The threads in a work-group. */
    public static final int GROUP_SIZE = 32;

    // Sent and fetched with each launch.
    public final int[] control = new int[Control.SIZE];
    public final int[] echo;

    // Sent once.
    public int[] code = new int[1];
    public int[] cells = new int[1];
    public double[] numbers = new double[1];
    public int[] rows = new int[1];
    public int[] plan = new int[1];

    // Sent for each batch. Each ends with a serial number.
    public final int[] list;
    public final int[] shape;
    public final double[] inbox;

    // Kept on the device.
    public double[] lps = new double[1];
    public double[] work = new double[1];
    public double[] states = new double[1];

    /** Fetched after {@link Stage#STORE} or {@link Stage#PROBE}. */
    public double[] outbox = new double[1];

    /** Fetched after {@link Stage#PACK}. */
    public double[] packed = new double[1];

    /** With room for this many items, and one number in each array that the caller does not replace. */
    public Buffers(int capacity, int shapeSize, int inboxSize) {
        echo = new int[capacity];
        list = new int[capacity + 1];
        shape = new int[shapeSize + 1];
        inbox = new double[inboxSize + 1];
        control[Control.CAPACITY] = capacity;
        control[Control.LIST_END] = capacity;
        control[Control.SHAPE_END] = shapeSize;
        control[Control.INBOX_END] = inboxSize;
    }

    /** The threads of the next launch. */
    public int threads() {
        return control[Control.THREADS];
    }

    /** What is fetched after a stage, besides the echo. */
    public double[] resultOf(Stage stage) {
        return switch (stage) {
            case STORE, PROBE -> outbox;
            case PACK -> packed;
            default -> new double[1];
        };
    }
}
