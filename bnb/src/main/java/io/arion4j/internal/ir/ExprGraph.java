package io.arion4j.internal.ir;

import io.arion4j.internal.ir.Expr.Kind;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Creates expressions and shares equal ones. Operations on constants alone are folded. Not thread-safe. */
public final class ExprGraph {
    private static final class Key {
        private final int operation;
        private final long operands;

        Key(int operation, long operands) {
            this.operation = operation;
            this.operands = operands;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && operation == key.operation && operands == key.operands;
        }

        @Override
        public int hashCode() {
            return Long.hashCode((operands + operation) * 0x9E3779B97F4A7C15L);
        }
    }

    private final Map<Key, Expr> shared = new HashMap<>();
    private int size;

    /** The number of nodes created so far. */
    public int size() {
        return size;
    }

    /** A new variable, distinct from any other of the same name. */
    public Expr variable(String name) {
        return new Expr(this, size++, Kind.VARIABLE, List.of(), 0, null, name);
    }

    public Expr constant(double value) {
        return intern(new Key(-1, Double.doubleToLongBits(value)), Kind.CONSTANT, List.of(), value, null);
    }

    /** The operation of {@code model} on other operands, for substitution. */
    public Expr withOperands(Expr model, List<Expr> operands) {
        return operands.isEmpty()
                ? model
                : node(model.kind(), List.copyOf(operands), model.kind() == Kind.CURVE ? model.curve() : null);
    }

    /** The roots and all that they depend on, each once and after its operands. */
    public static List<Expr> inOrder(Collection<Expr> roots) {
        Set<Expr> seen = new HashSet<>(roots);
        List<Expr> found = new ArrayList<>(seen);
        for (int next = 0; next < found.size(); next++) {
            for (Expr operand : found.get(next).operands()) {
                if (seen.add(operand)) {
                    found.add(operand);
                }
            }
        }
        found.sort(Comparator.comparingInt(Expr::id));
        return found;
    }

    Expr binary(Kind kind, Expr left, Expr right) {
        if (left.graph() != right.graph()) {
            throw new IllegalArgumentException("the two expressions belong to different models");
        }
        return node(kind, List.of(left, right), null);
    }

    @SuppressWarnings("EnumOrdinal") // The ordinals only tell operations apart within one run.
    Expr node(Kind kind, List<Expr> operands, @Nullable Curve curve) {
        Expr first = operands.getFirst();
        Expr last = operands.getLast();
        if (first.isConstant() && last.isConstant()) {
            return constant(Evaluator.apply(kind, curve, first.value(), last.value()));
        }
        int operation = curve == null ? kind.ordinal() : Kind.CURVE.ordinal() + curve.ordinal();
        return intern(new Key(operation, ((long) first.id() << 32) + last.id()), kind, operands, 0, curve);
    }

    private Expr intern(Key key, Kind kind, List<Expr> operands, double value, @Nullable Curve curve) {
        Expr known = shared.get(key);
        if (known == null) {
            known = new Expr(this, size++, kind, operands, value, curve, "");
            shared.put(key, known);
        }
        return known;
    }
}
