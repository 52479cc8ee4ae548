package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;

/** The root's integer cuts that the point violates. */
record PoolCuts(Separation separation) implements Separator {
    @Override
    public void separate(double[] z, CutWriter out) {
        for (Cut cut : separation.findings.pool()) {
            separation.spend(5 + cut.columns.length);
            if (cut.violation(z) > 0) {
                out.add(cut, z);
            }
        }
    }
}
