package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Assembler;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.lane.SimdLanes;
import io.arion4j.kernels.tape.Tape;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A tape, compiled to bound one box in each lane. All threads share it, and each runs it in {@link BoxLanes} of its own. */
public final class BoxProgram {
    /**
     * Enough lanes to hide the start of each loop, and few enough for the registers to stay in a cache. With its header,
     * such a row fills whole cache lines.
     */
    public static final int MOST_LANES = 254;

    private static final long REGISTER_BYTES = 1 << 25;

    /** At the peak of compiling, with the arrays that are being doubled and the values that are still in use. */
    private static final int BYTES_PER_INSTRUCTION = 200;

    private static final int MOST_INSTRUCTIONS = 1 << 27;

    /** What starting an instruction costs, in lanes. */
    private static final int OVERHEAD = 60;

    private static final double NANOSECONDS_PER_OPERATION = 0.17;

    final int variables;
    private final Program program;
    final List<Family> families;

    private final long cost;
    private final long familyCost;

    public BoxProgram(Tape tape, SlotRanges ranges) {
        this(tape, ranges, Long.MAX_VALUE, () -> false);
    }

    /**
     * Compiles within about {@code memory} bytes.
     *
     * @throws java.util.concurrent.CancellationException if that is not enough, or if it must stop meanwhile
     */
    public BoxProgram(Tape tape, SlotRanges ranges, long memory, BooleanSupplier mustStop) {
        variables = tape.variableCount();
        Precision precision = Precision.forTape(tape);
        Folding folding = new Folding(tape, ranges, precision);
        families = folding.families;
        program = BoundCompiler.compile(
                folding,
                precision,
                new Assembler(length -> length > Math.min(memory / BYTES_PER_INSTRUCTION, MOST_INSTRUCTIONS)
                        || mustStop.getAsBoolean()));
        cost = program.cost();
        long sum = 0;
        for (Family family : families) {
            sum += family.program.cost() * (family.size + (long) OVERHEAD * Math.ceilDiv(family.size, MOST_LANES));
        }
        familyCost = sum;
    }

    public Program program() {
        return program;
    }

    /** Whether sums of many like terms are left out of the {@link #program}, so that a device cannot run it alone. */
    public boolean hasFamilies() {
        return !families.isEmpty();
    }

    /** How many boxes one run takes. Where families are most of the work, more boxes would only make a run longer. */
    public int capacity() {
        long fitting =
                Math.max(SimdLanes.LEAST_LANES, REGISTER_BYTES / (Double.BYTES * (long) program.registerCount()));
        return Math.clamp(Math.min(fitting, 4 * MOST_LANES * cost / (familyCost + 1)), 2, MOST_LANES);
    }

    /** The memory of one thread's lanes. */
    public long bytesPerThread() {
        return (long) program.registerCount() * (16 + Double.BYTES * capacity());
    }

    /** So few boxes are not worth sharing between two runs. */
    public int leastCapacity() {
        return Math.clamp(
                SimdLanes.LEAST_LANES * cost / (familyCost + 1), 1, Math.min(capacity(), SimdLanes.LEAST_LANES));
    }

    /** The counted work of one run, in about nanoseconds. */
    public long work(int boxes) {
        long operations = cost * (Math.max(boxes, SimdLanes.LEAST_LANES) + OVERHEAD) + familyCost * boxes;
        return (long) (NANOSECONDS_PER_OPERATION * operations);
    }
}
