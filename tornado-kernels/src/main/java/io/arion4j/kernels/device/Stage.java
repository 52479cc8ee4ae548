package io.arion4j.kernels.device;

/** The tasks of a device's graph, in the order in which they run. {@link Stages} holds their code. */
public enum Stage {
    LOAD(Stages.LOAD),
    BOX(Stages.BOX),
    SAMPLE(Stages.SAMPLE),
    SCAN(Stages.SCAN),
    CUT(Stages.CUT),
    SCALE(Stages.SCALE),
    ITERATE(Stages.ITERATE),
    ITERATE_IN_GROUPS(Stages.ITERATE_IN_GROUPS),
    CERTIFY(Stages.CERTIFY),
    STORE(Stages.STORE),
    PACK(Stages.PACK);

    /** Where the control array holds the stage's number of threads. */
    final int slot;

    Stage(int slot) {
        this.slot = slot;
    }
}
