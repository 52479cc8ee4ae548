package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders interchangeable variables, so that the search meets fewer copies of each solution. A leader is made at least as large
 * as every variable that some symmetry maps it to. The next leader's symmetries must leave it in place (Liberti and Ostrowski).
 * Some copy of any solution satisfies all those rows, however few of the symmetries are found.
 *
 * <p>Symmetries are guessed by refining colours, and then checked exactly.
 */
final class Symmetry {
    /** In visits to an edge of the graph. */
    private static final long BUDGET = 4_000_000;

    /** What a use of a continuous variable counts for in the choice of a leader. */
    private static final int REAL_WEIGHT = 100;

    private static final int NONE = -1;

    private final ModelGraph graph;
    private final Terms terms;
    private final int size;

    private Symmetry(Draft draft) {
        graph = new ModelGraph(draft);
        terms = draft.terms;
        size = graph.variables.length;
    }

    /** A resumed search gets no rows: its tree may have been cut down by others, and lack the copies that these keep. */
    static void apply(Draft draft) {
        if (draft.resumes || !hasLookalikes(draft)) {
            return;
        }
        Symmetry symmetry = new Symmetry(draft);
        int[] variables = symmetry.graph.variables;
        int[] leaders = symmetry.findLeaders(priorities(draft));
        for (int j = 0; j < leaders.length; j++) {
            if (leaders[j] != NONE) {
                Sum lead = new Sum()
                        .add(draft.terms.variable(variables[leaders[j]]), 1)
                        .add(draft.terms.variable(variables[j]), -1);
                draft.redundantRows.add(new Row(draft.terms.sum(lead), 0, Double.POSITIVE_INFINITY));
            }
        }
    }

    /** Whether two variables have the same bounds and the same weights in the terms above them. Most models end here. */
    private static boolean hasLookalikes(Draft draft) {
        long[] colours = new long[draft.terms.size()];
        Set<Long> seen = new HashSet<>();
        for (Term term : draft.inOrder().reversed()) {
            long colour = ModelGraph.mix(colours[term.id] + term.kind.name().hashCode(), Math.abs(term.offset));
            for (int i = 0; i < term.operands.length; i++) {
                colours[term.operands[i].id] +=
                        ModelGraph.mix(colour, term.weights.length == 0 ? 0 : Math.abs(term.weights[i]));
            }
            if (term.isVariable()
                    && !seen.add(ModelGraph.mix(
                            ModelGraph.mix(colour, draft.lower[term.id] + 0.0), draft.upper[term.id] + 0.0))) {
                return true;
            }
        }
        return false;
    }

    /** By term id. A good leader is in many terms, and has more than two values, which would often tie. */
    private static int[] priorities(Draft draft) {
        int[] priorities = new int[draft.terms.size()];
        for (Term term : draft.inOrder()) {
            for (Term operand : term.operands) {
                priorities[operand.id] += operand.whole ? 1 : REAL_WEIGHT;
            }
        }
        return priorities;
    }

    /** By variable: the last leader that it follows. The earlier ones are at least as large as that. */
    private int[] findLeaders(int[] priorities) {
        int[] leaders = new int[size];
        Arrays.fill(leaders, NONE);
        long[] colours = settled(new long[size]);
        while (graph.work < BUDGET) {
            int leader = chooseLeader(colours, priorities);
            if (leader == NONE) {
                break;
            }
            long[] led = singledOut(colours, leader);
            Partition orbits = new Partition(size);
            for (int j = 0; j < size && graph.work < BUDGET; j++) {
                if (colours[j] == colours[leader] && orbits.find(j) != orbits.find(leader)) {
                    int[] image = match(led, singledOut(colours, j));
                    boolean holds = image != null && keepsColours(image, colours) && graph.isSymmetry(image);
                    for (int k = 0; image != null && holds && k < size; k++) {
                        orbits.join(k, image[k]);
                    }
                }
            }
            for (int j = 0; j < size; j++) {
                leaders[j] = j != leader && orbits.find(j) == orbits.find(leader) ? leader : leaders[j];
            }
            colours = led;
        }
        return leaders;
    }

    /** Since every earlier leader has a colour of its own, such a map leaves those in place. */
    private static boolean keepsColours(int[] image, long[] colours) {
        return IntStream.range(0, image.length).allMatch(j -> colours[image[j]] == colours[j]);
    }

    private int chooseLeader(long[] colours, int[] priorities) {
        Map<Long, List<Integer>> cells = cells(colours);
        int leader = NONE;
        for (int j = 0; j < size; j++) {
            if (cells.getOrDefault(colours[j], List.of()).size() > 1
                    && (leader == NONE || priorities[graph.variables[j]] > priorities[graph.variables[leader]])) {
                leader = j;
            }
        }
        return leader;
    }

    private Map<Long, List<Integer>> cells(long[] colours) {
        Map<Long, List<Integer>> cells = new HashMap<>();
        for (int j = 0; j < size; j++) {
            cells.computeIfAbsent(colours[j], _ -> new ArrayList<>(1)).add(j);
        }
        graph.work += 10L * size;
        return cells;
    }

    private long[] singledOut(long[] colours, int variable) {
        long[] marked = colours.clone();
        marked[variable] = ModelGraph.mix(marked[variable], 2);
        return settled(marked);
    }

    /** Refines until no more variables are told apart. */
    private long[] settled(long[] start) {
        long[] colours = start;
        for (int before = 0, now = cells(start).size();
                now > before && graph.work < BUDGET;
                now = cells(colours).size()) {
            terms.spend(size);
            before = now;
            colours = graph.refine(colours);
        }
        return colours;
    }

    /** A map from one colouring to the other that moves few variables, or null if none is found. It never backtracks. */
    private int @Nullable [] match(long[] first, long[] second) {
        long[] from = first;
        long[] to = second;
        while (graph.work < BUDGET) {
            Map<Long, List<Integer>> cells = cells(to);
            int[] image = new int[size];
            int undecided = NONE;
            for (int j = 0; j < size; j++) {
                List<Integer> cell = cells.get(from[j]);
                if (cell == null) {
                    return null;
                }
                image[j] = from[j] == to[j] ? j : cell.getFirst();
                undecided = undecided == NONE && from[j] != to[j] && cell.size() > 1 ? j : undecided;
            }
            if (undecided == NONE) {
                return image;
            }
            from = singledOut(from, undecided);
            to = singledOut(to, image[undecided]);
        }
        return null;
    }
}
