package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model as a coloured graph, whose automorphisms are the model's symmetries. Its vertices are the terms, each after its
 * operands, and an edge is labelled with its weight. A sum whose sign does not matter, as a row's or a square's, is joined by
 * its negation.
 */
final class ModelGraph {
    /** The variables are the first vertices. */
    final int[] variables;

    /** In visits to an edge. */
    long work;

    /** By vertex: the names and numbers that describe it exactly. */
    private final List<List<Object>> kinds = new ArrayList<>();

    private final List<int[]> operands = new ArrayList<>();
    private final List<double[]> labels = new ArrayList<>();
    private final int[] vertexOf;
    private final int[] negationOf;
    private final long[] kindHashes;
    private final int firstRoot;
    private int edges;

    /** Numbers the vertices so that equal expressions get equal numbers. */
    private final Map<List<?>, Integer> expressions = new HashMap<>();

    private @Nullable Set<Integer> roots;

    ModelGraph(Draft draft) {
        List<Term> terms = draft.inOrder();
        variables = Draft.variablesIn(terms);
        vertexOf = new int[draft.terms.size()];
        negationOf = new int[vertexOf.length];
        for (Term term : terms) {
            vertexOf[term.id] = term.isVariable()
                    ? add(
                            List.of(draft.lower[term.id] + 0.0, draft.upper[term.id] + 0.0, term.whole),
                            new int[0],
                            new double[0])
                    : isEven(term) && term.operands[0].kind == Term.Kind.SUM ? addEven(term) : add(term, 1);
        }
        for (Row row : draft.rows) {
            negation(row.body());
        }
        firstRoot = kinds.size();
        add(List.of("objective"), new int[] {vertexOf[draft.objective.id]}, new double[1]);
        for (Row row : draft.rows) {
            addRow(vertexOf[row.body().id], row.lower(), row.upper());
            if (row.body().kind == Term.Kind.SUM) {
                addRow(negation(row.body()), -row.upper(), -row.lower());
            }
        }
        kindHashes = new long[kinds.size()];
        Arrays.setAll(kindHashes, vertex -> kinds.get(vertex).hashCode());
    }

    private static boolean isEven(Term term) {
        return term.applies(Curve.ABS)
                || term.applies(Curve.COS)
                || (term.kind == Term.Kind.PRODUCT && term.operands.length == 1 && term.weights[0] % 2 == 0);
    }

    private static List<Object> kind(Term term, double number) {
        return List.of(term.kind.name(), term.curve.name(), number + 0.0);
    }

    private int add(Term term, int sign) {
        int[] vertices = new int[term.operands.length];
        double[] weights = new double[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = vertexOf[term.operands[i].id];
            weights[i] = term.weights.length == 0 ? 0 : sign * term.weights[i];
        }
        return add(kind(term, sign * term.offset), vertices, weights);
    }

    private int addEven(Term term) {
        int[] both = {vertexOf[term.operands[0].id], negation(term.operands[0])};
        return add(kind(term, term.weights.length == 0 ? 0 : term.weights[0]), both, new double[2]);
    }

    private int negation(Term sum) {
        if (negationOf[sum.id] == 0 && sum.kind == Term.Kind.SUM) {
            negationOf[sum.id] = add(sum, -1);
        }
        return negationOf[sum.id];
    }

    private void addRow(int body, double lower, double upper) {
        add(List.of("row", lower + 0.0, upper + 0.0), new int[] {body}, new double[1]);
    }

    private int add(List<Object> kind, int[] vertices, double[] weights) {
        kinds.add(kind);
        operands.add(vertices);
        labels.add(weights);
        edges += 1 + vertices.length;
        return kinds.size() - 1;
    }

    static long mix(long colour, double label) {
        long bits = (colour ^ Long.rotateLeft(Double.doubleToLongBits(label), 29)) * 0x9E3779B97F4A7C15L + 1;
        bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        return bits ^ (bits >>> 29);
    }

    /** The variables' colours, after each has heard from all terms that it is in, and from their other variables. */
    long[] refine(long[] colours) {
        long[] own = Arrays.copyOf(colours, kindHashes.length);
        for (int vertex = 0; vertex < own.length; vertex++) {
            int[] below = operands.get(vertex);
            double[] weights = labels.get(vertex);
            long sum = own[vertex] + kindHashes[vertex];
            for (int i = 0; i < below.length; i++) {
                sum += mix(own[below[i]], weights[i]);
            }
            own[vertex] = mix(sum, 1);
        }
        for (int vertex = own.length - 1; vertex >= 0; vertex--) {
            int[] below = operands.get(vertex);
            double[] weights = labels.get(vertex);
            for (int i = 0; i < below.length; i++) {
                own[below[i]] += mix(~own[vertex], weights[i]);
            }
        }
        work += 2L * edges;
        return Arrays.copyOf(own, colours.length);
    }

    /** Whether the model stays the same if each variable is replaced by its image. No hash has a say in this. */
    boolean isSymmetry(int[] image) {
        for (int j = 0; j < image.length; j++) {
            if (!kinds.get(j).equals(kinds.get(image[j]))) {
                return false;
            }
        }
        if (roots == null) {
            roots = rootsUnder(IntStream.range(0, image.length).toArray());
        }
        return Arrays.stream(image).distinct().count() == image.length && roots.equals(rootsUnder(image));
    }

    private Set<Integer> rootsUnder(int[] image) {
        int[] numbers = Arrays.copyOf(image, kinds.size());
        Set<Integer> found = new HashSet<>();
        for (int vertex = image.length; vertex < numbers.length; vertex++) {
            int[] below = operands.get(vertex);
            Map<Integer, List<Double>> parts = new HashMap<>();
            for (int i = 0; i < below.length; i++) {
                List<Double> weights = parts.computeIfAbsent(numbers[below[i]], _ -> new ArrayList<>(1));
                weights.add(labels.get(vertex)[i]);
                Collections.sort(weights);
            }
            int next = image.length + expressions.size();
            numbers[vertex] = expressions.computeIfAbsent(List.of(kinds.get(vertex), parts), _ -> next);
            if (vertex >= firstRoot) {
                found.add(numbers[vertex]);
            }
        }
        work += 30L * edges;
        return found;
    }
}
