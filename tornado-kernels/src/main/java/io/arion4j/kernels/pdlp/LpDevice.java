package io.arion4j.kernels.pdlp;

/** Holds a batch of LPs and runs PDLP on them. Statuses, bounds and points are in the {@link #batch()}; rows may not be. */
public interface LpDevice {
    LpBatch batch();

    /** Runs PDLP on the listed LPs. Those that it does not finish stay open, with whatever it has proven. */
    void pdlp(int[] lps, PdlpSettings settings);

    /** Brings rows into the batch, for a solver on the host. */
    void fetchRows(int[] lps);
}
