package io.arion4j.lang.model;

import io.arion4j.lang.runtime.value.ArrayText;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import java.util.List;

/** A function in a set: a row, a variable's bound or kind, or a constraint that takes several rows to state. */
public sealed interface ConstraintRef extends JuliaObject permits JumpConstraint, VariableConstraint, SetConstraint {
    JumpModel model();

    String name();

    /** An expression, or a vector of them. */
    Object function();

    /** One of MathOptInterface's sets. */
    Struct set();

    default Type functionType() {
        return function() instanceof NdArray vector
                ? (vector.elementType().equals(Type.VARIABLE) ? vector.type() : ArrayText.typeOf(vector))
                : Show.typeOf(function());
    }

    default Type setType() {
        return set().fields().isEmpty() ? set().type() : set().type().with(List.of(Type.FLOAT));
    }

    @Override
    default Type type() {
        return Type.of("ConstraintRef");
    }
}
