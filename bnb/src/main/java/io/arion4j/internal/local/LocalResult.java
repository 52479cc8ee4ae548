package io.arion4j.internal.local;

/**
 * The outcome of a local solve.
 *
 * @param point the best point met, feasible ones first; always within the bounds
 * @param objective the value of row 0 there, or +∞ if the tape is undefined there
 * @param violation the largest absolute violation of a row there, or +∞ if the tape is undefined there
 * @param work a deterministic estimate of the cost, in multiply-adds of about a nanosecond each
 */
@SuppressWarnings("ArrayRecordComponent") // The caller owns the point, and results are never compared.
public record LocalResult(double[] point, double objective, double violation, long work) {}
