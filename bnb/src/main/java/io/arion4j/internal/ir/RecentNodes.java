package io.arion4j.internal.ir;

import io.arion4j.kernels.operator.Curve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that were created or asked for lately, by what they compute. Older ones are forgotten, so that a discarded
 * model can be freed. Forgetting goes by count, and not by the collector's timing, so every run builds the same graph.
 */
final class RecentNodes {
    private static final int GENERATION = 1 << 18;

    private @Nullable Expr[] young = new Expr[64];
    private @Nullable Expr[] old = new Expr[1];
    private int count;

    @Nullable
    Expr find(Expr.Kind kind, List<Expr> operands, double value, @Nullable Curve curve) {
        Expr found = young[slot(young, kind, operands, value, curve)];
        if (found == null) {
            found = old[slot(old, kind, operands, value, curve)];
            if (found != null) {
                add(found);
            }
        }
        return found;
    }

    /** A variable is never looked up. It still counts, since the nodes that are remembered keep its model alive. */
    void add(Expr node) {
        if (node.kind() != Expr.Kind.VARIABLE) {
            place(node);
        }
        if (++count == GENERATION) {
            old = young;
            young = new Expr[64];
            count = 0;
        } else if (2 * count >= young.length) {
            @Nullable Expr[] full = young;
            young = new Expr[2 * full.length];
            for (Expr kept : full) {
                if (kept != null) {
                    place(kept);
                }
            }
        }
    }

    private void place(Expr node) {
        young[slot(young, node.kind(), node.operands(), node.value(), curveOf(node))] = node;
    }

    private static @Nullable Curve curveOf(Expr node) {
        return node.kind() == Expr.Kind.CURVE ? node.curve() : null;
    }

    /** Where such a node is, or would go, under linear probing. */
    private static int slot(
            @Nullable Expr[] table, Expr.Kind kind, List<Expr> operands, double value, @Nullable Curve curve) {
        long key = operands.isEmpty()
                ? Double.doubleToLongBits(value)
                : ((long) operands.getFirst().id() << 32) + operands.getLast().id();
        for (int slot = (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 40); ; slot++) {
            Expr node = table[slot & (table.length - 1)];
            if (node == null
                    || (node.kind() == kind
                            && Double.compare(node.value(), value) == 0
                            && curveOf(node) == curve
                            && node.operands().equals(operands))) {
                return slot & (table.length - 1);
            }
        }
    }
}
