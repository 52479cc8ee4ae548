package io.arion4j.internal.ir;

import io.arion4j.internal.ir.Expr.Kind;
import io.arion4j.kernels.operator.Curve;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creates expressions and shares equal ones. Operations on constants alone are folded. Not thread-safe. */
public final class ExprGraph {
    /** One node in so many is watched. It is prime, so that a loop's nodes of each kind get their turn. */
    private static final int SAMPLING = 997;

    private final RecentNodes recent = new RecentNodes();
    private final List<WeakReference<Expr>> watched = new ArrayList<>();
    private int size;
    private boolean hasCalls;

    /** The number of nodes created so far. */
    public int size() {
        return size;
    }

    /** About how many nodes the garbage collector has not freed. */
    public long liveSize() {
        watched.removeIf(node -> node.refersTo(null));
        return Math.min(size, (long) SAMPLING * watched.size());
    }

    /** A new variable, distinct from any other of the same name. */
    public Expr variable(String name) {
        return create(Kind.VARIABLE, List.of(), 0, null, name);
    }

    /** Stands in for a function of some operands, whose formula its {@code owner} must supply before a solve. */
    public Expr call(String name, List<Expr> operands, Object owner) {
        hasCalls = true;
        Expr call = create(Kind.VARIABLE, operands.stream().map(Expr::current).toList(), 0, null, name);
        call.setOwner(owner);
        return call;
    }

    public boolean hasCalls() {
        return hasCalls;
    }

    public Expr constant(double value) {
        return shared(Kind.CONSTANT, List.of(), value, null);
    }

    /** The operation of {@code model} on other operands, for substitution. */
    public Expr withOperands(Expr model, List<Expr> operands) {
        if (operands.equals(model.operands())) {
            return model;
        }
        return model.isCall()
                ? call(model.name(), operands, Objects.requireNonNull(model.owner()))
                : node(model.kind(), List.copyOf(operands), model.kind() == Kind.CURVE ? model.curve() : null);
    }

    /** The roots with some of their nodes replaced. */
    public List<Expr> substitute(List<Expr> roots, Map<Expr, Expr> replacements) {
        if (replacements.isEmpty()) {
            return roots;
        }
        Map<Expr, Expr> images = new HashMap<>(replacements);
        UnaryOperator<List<Expr>> mapped = nodes ->
                nodes.stream().map(node -> images.getOrDefault(node, node)).toList();
        for (Expr node : inOrder(roots, replacements.keySet())) {
            images.put(node, withOperands(node, mapped.apply(node.operands())));
        }
        return mapped.apply(roots);
    }

    /** The roots and all that they depend on, each once and after its operands. */
    public static List<Expr> inOrder(Collection<Expr> roots) {
        return inOrder(roots, Set.of());
    }

    /** As {@link #inOrder(Collection)}, but the walk does not enter the nodes that are {@code known}. */
    public static List<Expr> inOrder(Collection<Expr> roots, Set<Expr> known) {
        Set<Expr> seen = new HashSet<>();
        List<Expr> found = new ArrayList<>();
        for (Expr root : roots) {
            if (!known.contains(root) && seen.add(root)) {
                found.add(root);
            }
        }
        for (int next = 0; next < found.size(); next++) {
            for (Expr operand : found.get(next).operands()) {
                if (!known.contains(operand) && seen.add(operand)) {
                    found.add(operand);
                }
            }
        }
        found.sort(Comparator.comparingInt(Expr::id));
        return found;
    }

    /** The variables that the roots depend on, in the order of their creation. */
    public static List<Expr> variablesOf(Collection<Expr> roots) {
        return inOrder(roots).stream().filter(Expr::isVariable).toList();
    }

    Expr binary(Kind kind, Expr left, Expr right) {
        if (left.graph() != right.graph()) {
            throw new IllegalArgumentException("the two expressions belong to different models");
        }
        return node(kind, List.of(left.current(), right.current()), null);
    }

    Expr node(Kind kind, List<Expr> operands, @Nullable Curve curve) {
        Expr first = operands.getFirst();
        Expr last = operands.getLast();
        return first.isConstant() && last.isConstant()
                ? constant(Evaluator.apply(kind, curve, first.value(), last.value()))
                : shared(kind, operands, 0, curve);
    }

    private Expr shared(Kind kind, List<Expr> operands, double value, @Nullable Curve curve) {
        Expr known = recent.find(kind, operands, value, curve);
        return known == null ? create(kind, operands, value, curve, "") : known;
    }

    private Expr create(Kind kind, List<Expr> operands, double value, @Nullable Curve curve, String name) {
        if (size == Integer.MAX_VALUE) {
            throw new ModelException(
                    "this session has built " + size + " operations, which is the most; start another");
        }
        Expr node = new Expr(this, size++, kind, operands, value, curve, name);
        recent.add(node);
        if (node.id() % SAMPLING == 0) {
            watched.add(new WeakReference<>(node));
        }
        return node;
    }
}
