package io.arion4j.internal.run;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** Learns during a search, and can pass that on to its counterpart in another search of the same tree. No bound rests on it. */
public interface Learner {
    void teach(DoubleConsumer out);

    /** Takes what {@link #teach} gave, in place of what it knew. */
    void learn(DoubleSupplier in);
}
