package io.arion4j.internal.local;

import java.util.function.BooleanSupplier;

/** The work that one solve has done, and whether it may do more. */
final class Effort {
    private final BooleanSupplier mustStop;
    private long work;

    Effort(BooleanSupplier mustStop) {
        this.mustStop = mustStop;
    }

    void reset() {
        work = 0;
    }

    void add(long multiplyAdds) {
        work += multiplyAdds;
    }

    long work() {
        return work;
    }

    boolean mustStop() {
        return mustStop.getAsBoolean();
    }
}
