package io.arion4j.internal.lp.glpk;

import io.arion4j.internal.lp.HostSolver;
import org.gnu.glpk.GLPK;

/** Opens GLPK on the calling thread. */
public final class GlpkProvider implements HostSolver.Provider {
    /** Loads the native library, so that one that is broken counts as missing. */
    public GlpkProvider() {
        GLPK.delete_intArray(GLPK.new_intArray(1));
    }

    @Override
    public HostSolver open(int columns) {
        return new GlpkSolver(columns);
    }
}
