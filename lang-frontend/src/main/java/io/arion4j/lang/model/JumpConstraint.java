package io.arion4j.lang.model;

import com.oracle.truffle.api.nodes.Node;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import org.jspecify.annotations.Nullable;

/** lower ≤ body ≤ upper, with the name and the place that the script gave it. */
public final class JumpConstraint implements JuliaObject {
    private final JumpModel model;
    private final String name;
    private final @Nullable Node origin = ArionContext.get().statement();
    private Problem.Constraint stated;

    JumpConstraint(JumpModel model, String name, Problem.Constraint stated) {
        this.model = model;
        this.name = name;
        this.stated = stated;
    }

    public JumpModel model() {
        return model;
    }

    public String name() {
        return name;
    }

    public Problem.Constraint stated() {
        return stated;
    }

    /** What JuMP subtracts from both sides: the constant term of a polynomial, and else the one right-hand side. */
    public double offset() {
        Polynomial polynomial = Polynomial.of(stated.body());
        if (polynomial != null) {
            return polynomial.constant();
        }
        return isOneSided() ? side() : 0;
    }

    private double side() {
        return Double.isFinite(stated.lower()) ? stated.lower() : stated.upper();
    }

    private boolean isOneSided() {
        return stated.lower() == stated.upper() || Double.isFinite(stated.lower()) != Double.isFinite(stated.upper());
    }

    public double rightHandSide() {
        requireOneSide();
        return side() - offset();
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
        if (!isOneSided()) {
            throw JuliaError.argument("this constraint has no single, finite right-hand side");
        }
    }

    /** How a message names it. */
    String label() {
        return Show.brief(this)
                + (origin == null ? "" : " (line " + origin.getSourceSection().getStartLine() + ")");
    }

    @Override
    public Type type() {
        return Type.of("ConstraintRef");
    }

    @Override
    public String show() {
        return (name.isEmpty() ? "" : name + " : ") + ModelText.relation(stated, offset());
    }
}
