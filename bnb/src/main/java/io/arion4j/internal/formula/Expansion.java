package io.arion4j.internal.formula;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts the formula of each {@link Deferred} call in its place, for one box. */
public final class Expansion {
    private final Enclosure box;
    private final Map<Expr, Expr> images = new HashMap<>();

    public Expansion(Enclosure box) {
        this.box = box;
    }

    public Expr of(Expr root) {
        return of(List.of(root.current())).getFirst();
    }

    public List<Expr> of(List<Expr> roots) {
        if (roots.isEmpty() || !roots.getFirst().graph().hasCalls()) {
            return roots;
        }
        for (Expr node : ExprGraph.inOrder(roots, images.keySet())) {
            List<Expr> operands = imagesOf(node.operands());
            Expr image = node.owner() instanceof Deferred call
                    ? of(call.expand(operands, box))
                    : node.graph().withOperands(node, operands);
            images.put(node, image);
            images.put(image, image);
        }
        return imagesOf(roots);
    }

    private List<Expr> imagesOf(List<Expr> nodes) {
        List<Expr> found = new ArrayList<>(nodes.size());
        for (Expr node : nodes) {
            found.add(images.getOrDefault(node, node));
        }
        return found;
    }
}
