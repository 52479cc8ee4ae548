package io.arion4j.lang.context;

import com.oracle.truffle.api.CallTarget;
import io.arion4j.lang.runtime.value.Limits;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Counts the work of built-in functions, so that limits and interrupts reach them, and watches the heap. */
public final class Meter {
    /** So many elementary steps count as one statement. */
    private static final int STEPS_PER_STATEMENT = 1000;

    private static final int STATEMENTS_PER_HEAP_CHECK = 64;
    private static final long MOST_RESERVE = 256L << 20;

    private final Language language;
    private @Nullable CallTarget statement;
    private long steps;
    private int statements;

    Meter(Language language) {
        this.language = language;
    }

    public static void spend(long work) {
        ArionContext.get().meter().add(work);
    }

    public void add(long work) {
        for (steps += work; steps >= STEPS_PER_STATEMENT; steps -= STEPS_PER_STATEMENT) {
            long rest = steps;
            // A statement that is interrupted leaves no debt.
            steps = 0;
            if (statement == null) {
                statement = language.emptyStatement();
            }
            statement.call();
            steps = rest;
        }
    }

    /** Called for each statement. A nearly full heap is refused early, as the collector would take minutes to give up. */
    public void countStatement() {
        if (++statements % STATEMENTS_PER_HEAP_CHECK == 0 && isFreeBelow(1) && collectGarbage() && isFreeBelow(1.25)) {
            throw Limits.outOfMemory();
        }
    }

    private static boolean isFreeBelow(double reserves) {
        Runtime java = Runtime.getRuntime();
        return java.maxMemory() - java.totalMemory() + java.freeMemory()
                < reserves * Math.min(java.maxMemory() / 5, MOST_RESERVE);
    }

    /** Asks for a full collection, and tells whether there was one. */
    public static boolean collectGarbage() {
        WeakReference<Object> witness = new WeakReference<>(new Object());
        System.gc();
        return witness.refersTo(null);
    }
}
