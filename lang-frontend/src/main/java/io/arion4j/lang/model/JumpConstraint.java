package io.arion4j.lang.model;

import com.oracle.truffle.api.nodes.Node;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.ArionContext;
import io.arion4j.lang.runtime.JuliaError;
import io.arion4j.lang.runtime.JuliaObject;
import io.arion4j.lang.runtime.Polynomial;
import io.arion4j.lang.runtime.Show;
import io.arion4j.lang.runtime.Type;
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

    /** The constant term of an affine or quadratic body, which JuMP moves to the right-hand side. */
    public double offset() {
        Polynomial polynomial = Polynomial.of(stated.body());
        return polynomial == null ? 0 : polynomial.constant();
    }

    public double rightHandSide() {
        if (stated.lower() != stated.upper() && Double.isFinite(stated.lower()) && Double.isFinite(stated.upper())) {
            throw JuliaError.argument("a two-sided constraint has no single right-hand side");
        }
        return (Double.isFinite(stated.lower()) ? stated.lower() : stated.upper()) - offset();
    }

    public void setRightHandSide(double value) {
        double unusedOld = rightHandSide();
        double bound = value + offset();
        stated = new Problem.Constraint(
                stated.body(),
                Double.isFinite(stated.lower()) ? bound : stated.lower(),
                stated.upper() < Double.POSITIVE_INFINITY || !Double.isFinite(stated.lower()) ? bound : stated.upper());
        model.modified();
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
        return (name.isEmpty() ? "" : name + " : ") + ModelText.relation(stated);
    }
}
