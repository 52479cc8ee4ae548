package io.arion4j.internal.presolve;

/**
 * The scale of a row, which follows it through every rewriting.
 *
 * @param unit how much of the row's body is one of the user's units
 * @param slack by how much the row may be off, whatever its numbers are
 * @param rounding the same for the rounding of the constants that have been taken out of it
 */
record Precision(double unit, double slack, double rounding) {
    static final double SLACK = 1e-10;
    static final Precision ORDINARY = new Precision(1, SLACK, 0);

    /** A row gets less slack if its constant or a coefficient is below this. */
    private static final double SMALL = 1e-4;

    /** Large bounds get slack in proportion, up to this many units: beyond that it would loosen a big-M row. */
    private static final double MOST_SLACK = 1e-8;

    private static final double RELATIVE_SLACK = 1e-11;
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** For a row of the user's, given the least of its constant and coefficients that is not zero. */
    static Precision ofRowWith(double leastNumber, double ordinarySlack) {
        return new Precision(1, ordinarySlack * Math.min(1, leastNumber / SMALL), 0);
    }

    /** For the row divided by a number. */
    Precision over(double divisor) {
        return new Precision(
                unit / Math.abs(divisor),
                Math.min(Math.max(SLACK, slack), slack / Math.abs(divisor)),
                rounding / Math.abs(divisor));
    }

    /**
     * For the row less a constant on both sides. An equality must not fail for the constant's error, which may come from
     * several operations. An inequality gets no more than the constant's own rounding, since it may be a big M.
     */
    Precision less(double constant, boolean equality) {
        return new Precision(unit, slack, rounding + (equality ? 2 * ROUNDING : Math.ulp(1.0)) * Math.abs(constant));
    }

    /** For two rows of one body. */
    Precision with(Precision other) {
        return new Precision(
                Math.min(unit, other.unit), Math.max(slack, other.slack), Math.max(rounding, other.rounding));
    }

    /** How far a bound is moved outward, so that rounding cannot make a redundant equality contradict. */
    double easing(double bound) {
        double size = Math.abs(bound);
        return slack + rounding + Math.min(RELATIVE_SLACK * size, MOST_SLACK * unit) + ROUNDING * size;
    }

    /** By how much two numbers of that size may cross and still count as equal. */
    double noise(double size) {
        return 10 * slack + rounding + 1e-12 * Math.abs(size);
    }
}
