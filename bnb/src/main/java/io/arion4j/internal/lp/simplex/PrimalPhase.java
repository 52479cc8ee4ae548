package io.arion4j.internal.lp.simplex;

/** The primal simplex method, which makes a feasible vertex optimal after a change of cost. */
final class PrimalPhase {
    private final Vertex vertex;
    private final Constraints constraints;
    private final ActiveSet active;
    private boolean optimal;

    PrimalPhase(Vertex vertex) {
        this.vertex = vertex;
        constraints = vertex.constraints;
        active = vertex.active;
    }

    /** Returns the number of pivots made. */
    int run(int maxPivots) {
        optimal = false;
        for (int pivots = 0; pivots <= maxPivots; pivots++) {
            int at = mostPromising();
            if (at < 0) {
                optimal = true;
                return pivots;
            }
            if (!descend(at)) {
                return pivots;
            }
        }
        return Math.max(maxPivots, 0);
    }

    boolean isOptimal() {
        return optimal;
    }

    /** The position whose multiplier is most wrong in sign, or −1. */
    private int mostPromising() {
        int best = -1;
        double bestGain = 0;
        double largest = 0;
        for (int at = 0; at < vertex.x.length; at++) {
            int member = active.member[at];
            double size = Math.abs(vertex.multiplier[at]) * constraints.scale[member];
            largest = size > largest ? size : largest;
            if (size > bestGain && vertex.side[at] * vertex.multiplier[at] <= 0 && !constraints.isEquality(member)) {
                bestGain = size;
                best = at;
            }
        }
        return bestGain > 1e-11 * largest ? best : -1;
    }

    /** Follows a position's edge downhill to the first constraint in the way; false if there is none. */
    private boolean descend(int at) {
        double direction = -Math.signum(vertex.multiplier[at]);
        int leaving = active.member[at];
        vertex.lookAlong(at);
        double ownRoom = direction > 0
                ? constraints.upper[leaving] - vertex.level(at)
                : vertex.level(at) - constraints.lower[leaving];
        double longestStep = ownRoom;
        for (int c = 0; c < constraints.count; c++) {
            if (blocks(c, leaving)) {
                double step = (room(c, direction) + constraints.tolerance[c]) / Math.abs(vertex.rate[c]);
                longestStep = step < longestStep ? step : longestStep;
            }
        }
        if (!Double.isFinite(longestStep)) {
            return false;
        }
        if (longestStep == ownRoom) {
            vertex.move(at, direction * ownRoom);
            vertex.side[at] = -direction;
            return true;
        }
        int entering = steepestWithin(longestStep, leaving, direction);
        if (entering < 0) {
            return false;
        }
        double rate = vertex.rate[entering];
        vertex.move(at, direction * room(entering, direction) / Math.abs(rate));
        active.express(entering);
        vertex.exchange(entering, -Math.signum(direction * rate), at, vertex.multiplier[at] / active.alpha[at]);
        return true;
    }

    private int steepestWithin(double longestStep, int leaving, double direction) {
        int steepest = -1;
        double largest = 0;
        for (int c = 0; c < constraints.count; c++) {
            double speed = Math.abs(vertex.rate[c]);
            if (speed > largest * constraints.scale[c]
                    && blocks(c, leaving)
                    && room(c, direction) <= longestStep * speed) {
                largest = speed / constraints.scale[c];
                steepest = c;
            }
        }
        return steepest;
    }

    private boolean blocks(int constraint, int leaving) {
        return Math.abs(vertex.rate[constraint]) * constraints.scale[leaving] > 1e-9 * constraints.scale[constraint]
                && active.position[constraint] == ActiveSet.INACTIVE;
    }

    private double room(int constraint, double direction) {
        double room = direction * vertex.rate[constraint] > 0
                ? constraints.upper[constraint] - vertex.activity[constraint]
                : vertex.activity[constraint] - constraints.lower[constraint];
        return room > 0 ? room : 0;
    }
}
