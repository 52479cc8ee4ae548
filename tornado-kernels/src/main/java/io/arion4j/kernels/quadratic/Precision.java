package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Op;
import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.tape.Tape;

/**
 * How rounding is covered. Each rule adds up the magnitudes of all that it rounds, and its result is widened by {@link
 * #of} that sum. The share exceeds the error of the longest sum on the tape, and that of any elementary function.
 */
record Precision(double share) {
    /** Part of every sum of magnitudes, to cover underflow, and of every divisor that may be zero. */
    static final double TINY = 1e-100;

    /** A lane with a greater magnitude proves nothing. Below it, nothing has overflowed or been cut off. */
    static final double HUGE = 1e50;

    static Precision forTape(Tape tape) {
        return new Precision(8 * Op.ERROR + 0x1p-50 * tape.code().length);
    }

    Value of(Value magnitude) {
        return magnitude.times(share);
    }
}
