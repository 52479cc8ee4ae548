package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Lanes;
import io.arion4j.kernels.lane.SimdLanes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * One thread's batch of boxes. The caller fills in the inputs, runs them, and reads the results. Each of these methods
 * returns a row with an entry for every lane.
 */
public final class BoxLanes {
    // The outputs of the program, which end with four groups of one for each variable.
    private static final int BOUND = 0;
    private static final int MAGNITUDE = 1;
    private static final int MISS = 2;
    private static final int OBJECTIVE = 3;
    private static final int VIOLATION = 4;
    private static final int GROUPS = 5;

    private final int n;
    private final Lanes lanes;
    private final List<FamilyLanes> families = new ArrayList<>();
    private boolean finished;

    /** On this thread's own SIMD lanes. */
    public BoxLanes(BoxProgram program) {
        this(program, new SimdLanes(program.program(), program.capacity()));
    }

    public BoxLanes(BoxProgram program, Lanes lanes) {
        this.lanes = lanes;
        n = program.variables;
        for (Family family : program.families) {
            families.add(new FamilyLanes(family, n));
        }
    }

    /** Input: the finite ends of the boxes. */
    public double[] lower(int variable) {
        return lanes.input(variable);
    }

    public double[] upper(int variable) {
        return lanes.input(n + variable);
    }

    /** Input: a finite guess at where the objective is least, such as the parent's candidate. */
    public double[] hint(int variable) {
        return lanes.input(2 * n + variable);
    }

    /** Input: only points below this matter. It may be +∞. */
    public double[] cutoff() {
        return lanes.input(3 * n);
    }

    /** Bounds the first {@code count} boxes. */
    public void run(int count, BooleanSupplier mustStop) {

        finished = true;
        for (int lane = 0; lane < count; lane++) {

            for (int f = 0; f < families.size(); f++) {
                finished =
                        finished && families.get(f).summarize(lanes, lane, 3 * n + 1 + f * Summary.size(n), mustStop);
            }
        }
        finished = finished && lanes.run(count, mustStop);
    }

    /** Whether a lane's results hold. They do not after a stop, across a pole, or where anything has overflowed. */
    public boolean isProven(int lane) {
        return finished && lanes.output(MAGNITUDE)[lane] < Precision.HUGE;
    }

    /** No point of the lane's box that matters is lower; +∞ if there is no such point. */
    public double bound(int lane) {
        if (!isProven(lane)) {
            return Double.NEGATIVE_INFINITY;
        }
        boolean empty = lanes.output(MISS)[lane] > 0;
        return empty ? Double.POSITIVE_INFINITY : lanes.output(BOUND)[lane];
    }

    /** The box that holds every point that matters. */
    public double[] newLower(int variable) {
        return lanes.output(GROUPS + variable);
    }

    public double[] newUpper(int variable) {
        return lanes.output(GROUPS + n + variable);
    }

    /** A point of that box, near where the bound is least. */
    public double[] candidate(int variable) {
        return lanes.output(GROUPS + 2 * n + variable);
    }

    /** About the objective at the candidate. */
    public double[] objective() {
        return lanes.output(OBJECTIVE);
    }

    /** About how far the candidate misses the constraints, in sum. */
    public double[] violation() {
        return lanes.output(VIOLATION);
    }

    /** How much of the bound's error is due to the variable's width. */
    public double[] merit(int variable) {
        return lanes.output(GROUPS + 3 * n + variable);
    }
}
