package io.arion4j.internal.multi;

import io.arion4j.internal.run.SolveResult;
import java.util.List;

/**
 * The results of one solve, the best first.
 *
 * @param summary the status and the work of the whole, with the first point
 * @param ideal for several objectives, a proven bound on each by itself
 */
public record Solutions(SolveResult summary, List<List<Double>> points, List<Double> ideal) {
    public static Solutions of(SolveResult result) {
        return new Solutions(result, result.solution() == null ? List.of() : List.of(result.solution()), List.of());
    }
}
