package io.arion4j.internal.bound.auto;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.batched.BatchedBounder;
import io.arion4j.internal.branch.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the two bounders on the same nodes. The LP bounds each once. The batched bounder wins a node if it reaches the
 * LP's bound for less work, however often it has to split the node for that.
 */
final class Duel {
    /** Where the LP gains nothing, the batched bounder must close this share of the gap to win, and cannot lose. */
    private static final double LEAST_GAIN = 0.1;

    /** A part of the node of that number. */
    private record Probe(int owner, Node node) {}

    int wins;
    int losses;

    /** The nodes that the LP closed and that one batched bound would have closed too. */
    int closedAtOnce;

    private final boolean[] integer;
    private final List<Probe> entries = new ArrayList<>();

    /** Copies the nodes, before the LP has them. */
    Duel(List<Node> nodes, boolean[] integer) {
        this.integer = integer;
        for (Node node : nodes) {
            entries.add(new Probe(entries.size(), Box.of(node).node(node.bound(), node.depth)));
        }
    }

    int size() {
        return entries.size();
    }

    /** Takes the same nodes once the LP has bounded them, for {@code workPerNode} each. */
    void fight(List<Node> bounded, double cutoff, double workPerNode, BatchedBounder batched) {
        double[] targets = new double[size()];
        boolean[] gained = new boolean[size()];
        for (int i = 0; i < targets.length; i++) {
            double before = entries.get(i).node.bound();
            double modest = before + LEAST_GAIN * (Double.isFinite(cutoff) ? cutoff - before : Math.abs(before));
            gained[i] = bounded.get(i).bound() > before;
            targets[i] =
                    Math.min(cutoff, gained[i] ? bounded.get(i).bound() : Double.isFinite(before) ? modest : cutoff);
        }
        int[] allowances = new int[size()];
        Arrays.fill(allowances, (int) Math.min(workPerNode / batched.leastWorkPerBox(), 1 << 10) - 1);
        List<Probe> probes = entries;
        while (!probes.isEmpty()) {
            probes = descend(probes, targets, allowances, batched);
        }
        for (int i = 0; i < targets.length; i++) {
            wins += allowances[i] >= 0 ? 1 : 0;
            losses += allowances[i] < 0 && gained[i] ? 1 : 0;
            closedAtOnce += entries.get(i).node.bound() >= cutoff ? 1 : 0;
        }
    }

    /** Bounds the probes, and returns the children of those that fall short, as far as their owners can pay for them. */
    private List<Probe> descend(List<Probe> probes, double[] targets, int[] allowances, BatchedBounder batched) {
        List<Node> nodes = new ArrayList<>();
        double[] cutoffs = new double[probes.size()];
        for (Probe probe : probes) {
            cutoffs[nodes.size()] = targets[probe.owner];
            nodes.add(probe.node);
        }
        @Nullable Split[] splits = batched.bound(nodes, cutoffs);
        for (int i = 0; i < splits.length; i++) {
            int owner = probes.get(i).owner;
            if (nodes.get(i).bound() < cutoffs[i]) {
                allowances[owner] = splits[i] == null ? -1 : allowances[owner] - 2;
            }
        }
        List<Probe> children = new ArrayList<>();
        for (int i = 0; i < splits.length; i++) {
            Split split = splits[i];
            int owner = probes.get(i).owner;
            for (int half = 0; split != null && allowances[owner] >= 0 && half < 2; half++) {
                children.add(new Probe(owner, child(nodes.get(i), split, half == 1)));
            }
        }
        return children;
    }

    private Node child(Node parent, Split split, boolean upperHalf) {
        Node child = Box.of(parent).node(parent.bound(), parent.depth + 1);
        split.narrow(child, upperHalf, integer[split.variable()]);
        child.setPoint(parent.pointInBox());
        return child;
    }
}
