package io.arion4j.internal.bound.subgradient;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.relax.PointBatch;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads and links the Vector API on a thread of its own. GroupMethod turns to SIMD code in mid-solve, and its first call
 * would otherwise do that too: a tenth of a second of processor time in which nothing can look at the clock.
 */
final class VectorWarmUp {
    private static final int POINTS = 16;

    /** More than the box pass keeps for a slot. */
    private static final int FIELDS_PER_SLOT = 64;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private VectorWarmUp() {}

    /** Does nothing after the first call in a process. */
    static void start() {
        if (!STARTED.getAndSet(true)) {
            Thread.ofPlatform().daemon().name("arion-vector-warm-up").start(VectorWarmUp::run);
        }
    }

    private static void run() {
        TapeBuilder builder = new TapeBuilder(2);
        int[] terms = {builder.product(0, 1), builder.curve(Curve.POWER, 0, 2), builder.curve(Curve.EXP, 1)};
        Tape tape = builder.build(builder.linear(0, terms, new double[] {1, 1, -1}));
        PointBatch.create(tape, POINTS).relax(new double[FIELDS_PER_SLOT * tape.slotCount()], 0, 1);
    }
}
