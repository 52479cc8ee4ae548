package io.arion4j.lang.model;

import com.oracle.truffle.api.nodes.Node;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** lower ≤ body ≤ upper, with the name and the place that the script gave it. */
public final class JumpConstraint implements ConstraintRef {
    /** The cone, by its name in MathOptInterface, that the row puts some expressions in. */
    public record Cone(String kind, List<Expr> members) {}

    private final JumpModel model;
    private String name;
    private final @Nullable Node origin = ArionContext.get().statement();
    private Problem.Constraint stated;
    private @Nullable Cone cone;

    JumpConstraint(JumpModel model, String name, Problem.Constraint stated) {
        this.model = model;
        this.name = name;
        this.stated = stated;
    }

    @Override
    public JumpModel model() {
        return model;
    }

    @Override
    public String name() {
        return name;
    }

    public void setName(String value) {
        name = value;
    }

    /** The body, without what {@link #offset} moves to the other side. */
    @Override
    public Expr function() {
        Polynomial polynomial = Polynomial.of(stated.body());
        return polynomial != null
                ? polynomial.with(List.of(), 0).toExpression(stated.body().graph())
                : stated.body().plus(-offset());
    }

    @Override
    public Struct set() {
        double offset = offset();
        return ScalarSets.between(stated.lower() - offset, stated.upper() - offset);
    }

    @Override
    public Type functionType() {
        return stated.body().isVariable() ? Type.of("AffExpr") : Show.typeOf(stated.body());
    }

    public @Nullable Cone cone() {
        return cone;
    }

    public void setCone(Cone value) {
        cone = value;
    }

    public void setBody(Expr body) {
        stated = new Problem.Constraint(body, stated.lower(), stated.upper());
        model.modified();
    }

    public Problem.Constraint stated() {
        return stated;
    }

    public double offset() {
        return offset(stated);
    }

    /** What JuMP subtracts from both sides: the constant term of a polynomial, and else the one right-hand side. */
    static double offset(Problem.Constraint row) {
        Polynomial polynomial = Polynomial.of(row.body());
        if (polynomial != null) {
            return polynomial.constant();
        }
        return isOneSided(row) ? side(row) : 0;
    }

    private static double side(Problem.Constraint row) {
        return Double.isFinite(row.lower()) ? row.lower() : row.upper();
    }

    private static boolean isOneSided(Problem.Constraint row) {
        return row.lower() == row.upper() || Double.isFinite(row.lower()) != Double.isFinite(row.upper());
    }

    public double rightHandSide() {
        requireOneSide();
        return side(stated) - offset();
    }

    public void setRightHandSide(double value) {
        requireOneSide();
        double bound = value + offset();
        stated = new Problem.Constraint(
                stated.body(),
                Double.isFinite(stated.lower()) ? bound : stated.lower(),
                Double.isFinite(stated.upper()) ? bound : stated.upper());
        model.modified();
    }

    private void requireOneSide() {
        if (!isOneSided(stated)) {
            throw JuliaError.argument("this constraint has no single, finite right-hand side");
        }
    }

    /** How a message names it. */
    public String label() {
        return Show.brief(this)
                + (origin == null ? "" : " (line " + origin.getSourceSection().getStartLine() + ")");
    }

    @Override
    public String show() {
        return (name.isEmpty() ? "" : name + " : ") + ModelText.relation(stated);
    }
}
