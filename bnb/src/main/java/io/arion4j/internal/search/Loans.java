package io.arion4j.internal.search;

import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The nodes of a tree that tasks are searching. They count as open until the outcome is in, so no failure can lose one. */
final class Loans {
    /** The nodes of one task. */
    static final class Loan {
        final List<OpenNode> nodes = new ArrayList<>();
        private double bound = Double.POSITIVE_INFINITY;
        private double volume;
        private long bytes;

        private void add(OpenNode node) {
            bound = Math.min(bound, node.bound);
            volume += node.volume;
            bytes += node.bytesWithoutLegacy();
            nodes.add(node);
        }

        /** The nodes for the task's message, which takes their legacies over. */
        List<Subtree> send(Task.Quota quota) {
            List<Subtree> sent = Packing.of(nodes, quota);
            nodes.forEach(node -> node.legacy = null);
            return sent;
        }
    }

    private final OpenNodes open;
    private final Set<Loan> loans = new LinkedHashSet<>();

    Loans(OpenNodes open) {
        this.open = open;
    }

    /** Deals the next open nodes round the tasks, one at a time, until each has a hand or none is left. */
    List<Loan> lend(int tasks, int hand) {
        List<Loan> dealt = new ArrayList<>();
        while (dealt.size() < tasks) {
            dealt.add(new Loan());
        }
        loans.addAll(dealt);
        for (long k = 0; k < (long) tasks * hand && open.size() > 0; k++) {
            dealt.get((int) (k % tasks)).add(open.remove());
        }
        return dealt;
    }

    /** Forgets a loan, once what has become of its nodes is filed. */
    void settle(Loan loan) {
        loans.remove(loan);
    }

    /** Puts the nodes back. */
    void recall(Loan loan) {
        loan.nodes.forEach(node -> open.add(node, false));
        settle(loan);
    }

    void recallAll() {
        List.copyOf(loans).forEach(this::recall);
    }

    List<OpenNode> nodes() {
        List<OpenNode> nodes = new ArrayList<>();
        loans.forEach(loan -> nodes.addAll(loan.nodes));
        return nodes;
    }

    boolean isEmpty() {
        return loans.isEmpty();
    }

    /** The least bound, or +∞. */
    double bound() {
        double least = Double.POSITIVE_INFINITY;
        for (Loan loan : loans) {
            least = Math.min(least, loan.bound);
        }
        return least;
    }

    long size() {
        long size = 0;
        for (Loan loan : loans) {
            size += loan.nodes.size();
        }
        return size;
    }

    double volume() {
        double volume = 0;
        for (Loan loan : loans) {
            volume += loan.volume;
        }
        return volume;
    }

    long bytes() {
        long bytes = 0;
        for (Loan loan : loans) {
            bytes += loan.bytes;
        }
        return bytes;
    }
}
