package io.arion4j.internal.ir;

import io.arion4j.kernels.operator.Curve;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of an {@link ExprGraph}. Equal expressions are usually one object. Nothing is simplified, so evaluating one
 * repeats the user's own arithmetic. Graphs can be very deep: walk them with {@link ExprGraph#inOrder}.
 */
public sealed class Expr permits MutableExpr {
    /** What a node computes. A {@link #POWER} whose exponent need not be whole needs a base of at least zero. */
    public enum Kind {
        CONSTANT,
        VARIABLE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        MIN,
        MAX,
        NEGATE,
        CURVE
    }

    private final ExprGraph graph;
    private final int id;
    private final Kind kind;
    private final List<Expr> operands;
    private final double value;
    private final @Nullable Curve curve;
    private String name;
    private @Nullable Object owner;

    Expr(ExprGraph graph, int id, Kind kind, List<Expr> operands, double value, @Nullable Curve curve, String name) {
        this.graph = graph;
        this.id = id;
        this.kind = kind;
        this.operands = operands;
        this.value = value;
        this.curve = curve;
        this.name = name;
    }

    public ExprGraph graph() {
        return graph;
    }

    /** Unique in the graph, and greater than every operand's. */
    public int id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    public List<Expr> operands() {
        return operands;
    }

    public boolean isConstant() {
        return kind() == Kind.CONSTANT;
    }

    /** The value of a constant. */
    public double value() {
        return value;
    }

    /** The function that a {@link Kind#CURVE} node applies; never {@link Curve#POWER}. */
    public Curve curve() {
        return Objects.requireNonNull(curve);
    }

    /** The name of a variable. */
    public String name() {
        return name;
    }

    public final void rename(String value) {
        name = value;
    }

    /** Whether it is a variable, rather than a {@link ExprGraph#call call}. */
    public final boolean isVariable() {
        return kind() == Kind.VARIABLE && operands().isEmpty();
    }

    public final boolean isCall() {
        return kind() == Kind.VARIABLE && !operands().isEmpty();
    }

    /** What the builder of the graph keeps with this node, for as long as the node lives. */
    public @Nullable Object owner() {
        return owner;
    }

    public final void setOwner(Object value) {
        owner = value;
    }

    /** What it stands for now, which is itself unless it is a {@link MutableExpr}. */
    public Expr current() {
        return this;
    }

    public Expr plus(Expr other) {
        return graph.binary(Kind.ADD, this, other);
    }

    public Expr plus(double other) {
        return plus(graph.constant(other));
    }

    public Expr minus(Expr other) {
        return graph.binary(Kind.SUBTRACT, this, other);
    }

    public Expr times(Expr other) {
        return graph.binary(Kind.MULTIPLY, this, other);
    }

    public Expr times(double other) {
        return times(graph.constant(other));
    }

    public Expr over(Expr other) {
        return graph.binary(Kind.DIVIDE, this, other);
    }

    public Expr pow(Expr exponent) {
        return graph.binary(Kind.POWER, this, exponent);
    }

    public Expr pow(double exponent) {
        return pow(graph.constant(exponent));
    }

    public Expr min(Expr other) {
        return graph.binary(Kind.MIN, this, other);
    }

    public Expr max(Expr other) {
        return graph.binary(Kind.MAX, this, other);
    }

    public Expr negate() {
        return graph.node(Kind.NEGATE, List.of(current()), null);
    }

    public Expr apply(Curve function) {
        return graph.node(Kind.CURVE, List.of(current()), function);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The id, so that hash tables iterate in the same order on every run. */
    @Override
    public int hashCode() {
        return id;
    }
}
