package io.arion4j.internal.branch;

/** Where a box is cut in two. For an integer variable, {@code at} is a half-integer. */
public record Split(int variable, double at) {}
