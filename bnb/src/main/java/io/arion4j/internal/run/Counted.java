package io.arion4j.internal.run;

/** A technique at work, with the tally of what it does. */
public record Counted<P>(P part, Statistics.Tally tally) {}
