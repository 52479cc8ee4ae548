package io.arion4j.kernels.device;

/** A kernel of a device. {@link Stages} holds the code of each. */
public enum Stage {
    /** Uploads the list, the LP's shape and the inbox; and the first time, the model. */
    SEND,
    PROBE,
    LANES,
    LOAD,
    RANGES,
    ARCS,
    TOUCHES,
    ENVELOPES,
    SAMPLE,
    SAMPLE_ON_CHIP,
    SCAN,
    RELAX,
    CUT,
    CHOOSE,
    SCALE,
    ITERATE,
    ITERATE_IN_GROUPS,
    CERTIFY,
    STORE,
    PACK
}
