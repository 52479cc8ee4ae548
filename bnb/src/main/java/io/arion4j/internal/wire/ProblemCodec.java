package io.arion4j.internal.wire;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A problem as bytes: its expressions, each after its operands and naming them by position, then its variables and rows. */
public final class ProblemCodec {
    private static final Expr.Kind[] KINDS = Expr.Kind.values();
    private static final Curve[] CURVES = Curve.values();

    private ProblemCodec() {}

    @SuppressWarnings("EnumOrdinal") // Executors get their classes from the driver.
    public static byte[] encode(Problem problem) {
        List<Expr> roots = problem.symbols();
        roots.addAll(problem.expressions());
        Map<Expr, Integer> positions = new HashMap<>();
        Encoder out = new Encoder();
        out.list(ExprGraph.inOrder(roots), expr -> {
            positions.put(expr, positions.size());
            out.octet(expr.kind().ordinal());
            switch (expr.kind()) {
                case CONSTANT -> out.real(expr.value());
                case VARIABLE -> out.text(expr.name());
                default -> expr.operands().forEach(operand -> out.whole(position(operand, positions)));
            }
            if (expr.kind() == Expr.Kind.CURVE) {
                out.octet(expr.curve().ordinal());
            }
        });
        out.list(
                problem.variables(),
                x -> out.whole(position(x.symbol(), positions))
                        .real(x.lower())
                        .real(x.upper())
                        .flag(x.integer())
                        .real(x.start()));
        out.whole(position(problem.objective(), positions)).flag(problem.maximize());
        out.list(
                problem.constraints(),
                row -> out.whole(position(row.body(), positions))
                        .real(row.lower())
                        .real(row.upper()));
        return out.finish();
    }

    private static int position(Expr expr, Map<Expr, Integer> positions) {
        return Objects.requireNonNull(positions.get(expr));
    }

    /** The same bytes always give the same graph, down to the ids of its nodes. */
    public static Problem decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        ExprGraph graph = new ExprGraph();
        List<Expr> nodes = new ArrayList<>();
        for (int left = in.whole(); left > 0; left--) {
            nodes.add(expression(in, graph, nodes));
        }
        return new Problem(
                in.list(() -> new Problem.Variable(nodes.get(in.whole()), in.real(), in.real(), in.flag(), in.real())),
                nodes.get(in.whole()),
                in.flag(),
                in.list(() -> new Problem.Constraint(nodes.get(in.whole()), in.real(), in.real())));
    }

    private static Expr expression(Decoder in, ExprGraph graph, List<Expr> earlier) {
        Supplier<Expr> operand = () -> earlier.get(in.whole());
        return switch (KINDS[in.octet()]) {
            case CONSTANT -> graph.constant(in.real());
            case VARIABLE -> graph.variable(in.text());
            case ADD -> operand.get().plus(operand.get());
            case SUBTRACT -> operand.get().minus(operand.get());
            case MULTIPLY -> operand.get().times(operand.get());
            case DIVIDE -> operand.get().over(operand.get());
            case POWER -> operand.get().pow(operand.get());
            case MIN -> operand.get().min(operand.get());
            case MAX -> operand.get().max(operand.get());
            case NEGATE -> operand.get().negate();
            case CURVE -> operand.get().apply(CURVES[in.octet()]);
        };
    }
}
