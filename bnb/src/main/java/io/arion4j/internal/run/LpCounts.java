package io.arion4j.internal.run;

/** How many LPs each solver finished. */
public record LpCounts(long pdlp, long glpk, long simplex) {
    public static final LpCounts NONE = new LpCounts(0, 0, 0);

    public LpCounts plus(LpCounts other) {
        return new LpCounts(pdlp + other.pdlp, glpk + other.glpk, simplex + other.simplex);
    }

    public LpCounts minus(LpCounts other) {
        return new LpCounts(pdlp - other.pdlp, glpk - other.glpk, simplex - other.simplex);
    }
}
