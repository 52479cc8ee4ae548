package io.arion4j.internal.bound.polyhedral.lifted;

import io.arion4j.internal.interval.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a node's LP leaves to its children. */
public final class Inheritance {
    public static final Inheritance NOTHING = new Inheritance(null, new Cut[0], new byte[0], 0);

    /** The ranges of the nearest ancestor that tightened them by solving LPs. */
    public final @Nullable Ranges ranges;

    /** The cuts that were active or tight at the node's optimum. */
    final Cut[] cuts;

    /** The optimal basis over the columns, the linear rows and those cuts; empty if there is none. */
    public final byte[] basis;

    private final long bytes;

    Inheritance(@Nullable Ranges ranges, Cut[] cuts, byte[] basis, long newBytes) {
        this.ranges = ranges;
        this.cuts = cuts;
        this.basis = basis;
        bytes = 64 + 4L * cuts.length + basis.length + newBytes;
    }

    public List<Cut> cuts() {
        return List.of(cuts);
    }

    /** These ranges, with the cuts and the basis of a node below. */
    public Inheritance withLp(List<Cut> otherCuts, byte[] otherBasis) {
        return new Inheritance(
                ranges,
                otherCuts.toArray(Cut[]::new),
                otherBasis,
                otherCuts.stream().mapToLong(Cut::bytes).sum());
    }

    /** About how much memory it holds that its ancestors do not. */
    public long bytes() {
        return bytes;
    }
}
