package io.arion4j.kernels.tape;

/** The instructions of a {@link Tape}. They are plain integers because device code cannot read an enum. */
public final class Opcode {
    /** The variable whose index is the slot's. */
    public static final int VARIABLE = 0;

    /** k₀ + Σ kᵢ·slotᵢ. With no terms it is a constant. */
    public static final int LINEAR = 1;

    public static final int PRODUCT = 2;

    /** A function of one variable. */
    public static final int CURVE = 3;

    public static final int MIN = 4;
    public static final int MAX = 5;

    private Opcode() {}
}
