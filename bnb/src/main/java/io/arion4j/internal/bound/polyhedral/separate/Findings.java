package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a root has found that holds in its whole tree. Immutable.
 *
 * @param pool integer cuts, which a node takes up when its point violates them
 * @param indicators the nonlinear terms that binaries switch off, if there are any
 */
public record Findings(List<Cut> pool, @Nullable Indicators indicators) {
    public static final Findings NONE = new Findings(List.of(), null);
}
