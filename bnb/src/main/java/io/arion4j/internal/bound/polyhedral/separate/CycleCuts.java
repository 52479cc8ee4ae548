package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Odd-cycle inequalities on the graph whose edges are the products (Barahona and Mahjoub; Padberg). With each column scaled to
 * t in [0, 1], d = tᵢ + tⱼ − 2tᵢtⱼ says whether the ends of an edge differ. Around a cycle they do so an even number of times.
 * So if an odd number of its edges count 1 − d and the others d, the total is at least 1. That is linear in each t, and thus
 * holds for continuous columns too.
 *
 * <p>The least total is a shortest path in two copies of the graph, in which an edge that counts 1 − d changes copies.
 */
final class CycleCuts implements ProductSeparator {
    /** Added to each edge, so that short cycles win. */
    private static final double TOLL = 0.005;

    private static final double GREATEST_TOTAL = 0.97;
    private static final int CUTS_PER_START = 4;

    /** A vertex is twice a column, plus its copy. */
    private record Visit(int vertex, double distance) {}

    private final QuadraticSum sum;
    private final NodeLp lp;
    private final Products products;

    /** The d of each product, as {@link Products#partners} lists them; NaN for one that is no edge. */
    private final double[][] differences;

    // By vertex.
    private final double[] distance;
    private final int[] previous;

    private final List<Integer> reached = new ArrayList<>();
    private final PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));

    CycleCuts(QuadraticSum sum) {
        this.sum = sum;
        lp = sum.lp;
        products = sum.products;
        differences = new double[lp.lower.length][];
        Arrays.setAll(differences, i -> new double[products.partners[i].length]);
        distance = new double[2 * differences.length];
        previous = new int[distance.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    @Override
    public void separate(double[] z, CutSelection out) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < differences.length; i++) {
            if (measureEdges(i, z) >= 2 && offCentre(i, z) < 0.49) {
                starts.add(i);
            }
        }
        starts.sort(Comparator.comparingDouble(i -> offCentre(i, z)));
        long deadline = sum.work + ProductSeparation.BUDGET;
        for (int k = 0; k < starts.size() && sum.work < deadline; k++) {
            explore(starts.get(k));
            offerCycles(starts.get(k), out);
            for (int vertex : reached) {
                distance[vertex] = Double.POSITIVE_INFINITY;
            }
            reached.clear();
        }
    }

    private double width(int column) {
        return lp.upper[column] - lp.lower[column];
    }

    private double offCentre(int column, double[] z) {
        return Math.abs((z[column] - lp.lower[column]) / width(column) - 0.5);
    }

    /** Whether the column can be scaled without losing digits. */
    private boolean isVertex(int column) {
        return width(column) > 1e-4 * (1e-3 + Math.abs(lp.lower[column])) && width(column) < 1e7;
    }

    /** Returns the column's number of edges. */
    private int measureEdges(int i, double[] z) {
        int edges = 0;
        for (int p = 0; p < differences[i].length; p++) {
            int j = products.partners[i][p];
            double first = (z[i] - lp.lower[i]) / width(i);
            double second = (z[j] - lp.lower[j]) / width(j);
            double both = first * second + (z[products.columns[i][p]] - z[i] * z[j]) / (width(i) * width(j));
            boolean isEdge = i != j && isVertex(i) && isVertex(j);
            differences[i][p] = isEdge ? Math.clamp(first + second - 2 * both, 0, 1) : Double.NaN;
            edges += isEdge ? 1 : 0;
        }
        sum.work += 20L * differences[i].length;
        return edges;
    }

    /** Dijkstra's method. A cycle is two paths that end in the two copies of a column, so half its total is far enough. */
    private void explore(int start) {
        reach(2 * start, -1, 0);
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            int from = visit.vertex();
            if (visit.distance() == distance[from] && visit.distance() < GREATEST_TOTAL / 2) {
                int[] partners = products.partners[from / 2];
                for (int p = 0; p < partners.length; p++) {
                    double difference = differences[from / 2][p];
                    reach(2 * partners[p] + from % 2, from, visit.distance() + TOLL + difference);
                    reach(2 * partners[p] + 1 - from % 2, from, visit.distance() + TOLL + 1 - difference);
                }
                sum.work += 8L * partners.length;
            }
        }
    }

    private void reach(int vertex, int from, double length) {
        if (length < distance[vertex] && length < GREATEST_TOTAL) {
            if (distance[vertex] == Double.POSITIVE_INFINITY) {
                reached.add(vertex);
            }
            distance[vertex] = length;
            previous[vertex] = from;
            queue.add(new Visit(vertex, length));
            sum.work += 80;
        }
    }

    private void offerCycles(int start, CutSelection out) {
        List<Integer> ends = new ArrayList<>();
        for (int vertex : reached) {
            if (vertex % 2 == 0
                    && total(vertex) < GREATEST_TOTAL
                    && firstStep(vertex, start) != firstStep(vertex + 1, start)) {
                ends.add(vertex);
            }
        }
        ends.sort(Comparator.comparingDouble(this::total));
        for (int end : ends.subList(0, Math.min(ends.size(), CUTS_PER_START))) {
            sum.clear();
            sum.linear.addToLimit(-1);
            subtractPath(end);
            subtractPath(end + 1);
            out.offer(sum.toCut());
        }
    }

    private double total(int vertex) {
        return distance[vertex] + distance[vertex + 1];
    }

    /** Paths that share their first step hold a shorter cycle, which another start finds. */
    private int firstStep(int end, int start) {
        int vertex = end;
        while (previous[vertex] >= 0 && previous[vertex] != 2 * start) {
            vertex = previous[vertex];
        }
        return vertex / 2;
    }

    private void subtractPath(int end) {
        for (int vertex = end; previous[vertex] >= 0; vertex = previous[vertex]) {
            boolean crosses = vertex % 2 != previous[vertex] % 2;
            sum.linear.addToLimit(crosses ? 1 : 0);
            addDifference(vertex / 2, previous[vertex] / 2, crosses ? 1 : -1);
        }
    }

    private void addDifference(int i, int j, int sign) {
        double both = -2 * sign / (width(i) * width(j));
        sum.add(i, j, both);
        sum.linear.addToLimit(-both * lp.lower[i] * lp.lower[j]);
        addEnd(i, j, sign, both);
        addEnd(j, i, sign, both);
    }

    private void addEnd(int own, int other, int sign, double both) {
        sum.linear.add(own, sign / width(own));
        sum.linear.addToLimit(sign * lp.lower[own] / width(own));
        sum.linear.add(own, -both * lp.lower[other]);
    }
}
