package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Expr;

/** A place at which the values of a quantity are parted. The level itself is below it if {@code closedBelow}. */
record Cut(double level, boolean closedBelow) implements Comparable<Cut> {
    boolean isPassedBy(double value) {
        return closedBelow ? value > level : value >= level;
    }

    /** 1 where u is above it, and else 0. */
    Expr passedBy(Expr u) {
        Expr limit = u.graph().constant(level);
        return closedBelow ? Piecewise.not(Piecewise.atMost(u, limit)) : Piecewise.atMost(limit, u);
    }

    double firstAbove() {
        return closedBelow ? Math.nextUp(level) : level;
    }

    double lastBelow() {
        return closedBelow ? level : Math.nextDown(level);
    }

    @Override
    public int compareTo(Cut other) {
        return level == other.level
                ? Boolean.compare(closedBelow, other.closedBelow)
                : Double.compare(level, other.level);
    }
}
