package io.arion4j.lang.runtime.arithmetic;

import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.ArrayText;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import java.util.List;

/** The types that Julia would see. A symbolic value is a float within an operator, and is JuMP's or Symbolics' outside. */
public final class Typing {
    private Typing() {}

    public static Type of(Object value) {
        Type plain = Type.ofValue(value);
        if (!plain.involvesSymbolic()) {
            return plain;
        }
        if (ArionContext.get().isInOperator()) {
            return plain.standingInAs(Type.FLOAT);
        }
        if (isReal(value)) {
            return plain.standingInAs(new Type("Num", List.of(), null, Type.REAL));
        }
        return value instanceof NdArray array && !array.elementType().equals(Type.VARIABLE)
                ? ArrayText.typeOf(array)
                : Show.typeOf(value);
    }

    private static boolean isReal(Object value) {
        return value instanceof Expr x
                ? Unknown.of(x).isReal()
                : value instanceof Container parts
                        && !parts.items().isEmpty()
                        && isReal(parts.items().getLast());
    }
}
