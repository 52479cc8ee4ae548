package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.pdlp.LpDevice;
import java.util.concurrent.CancellationException;

/**
 * The kernels of one {@link CutPlan} on one device. Each method works on the listed LPs of the {@link #batch()}, and
 * leaves their statuses, bounds and points there. Their rows stay with the device until they are fetched.
 *
 * <p>If the solve is stopped, a method may throw {@link CancellationException}. The bounds in the batch then still hold.
 */
public interface Pipeline extends LpDevice {
    /** Such as {@code cpu} or {@code tornado:ptx}. */
    String name();

    CutPlan plan();

    /** The most LPs in a batch. */
    int capacity();

    /** Adds a round of cuts. Round 0 starts from the boxes, and may find from the ranges that one is infeasible. */
    void cut(int[] lps, int round);
}
