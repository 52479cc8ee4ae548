package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.option.Spelling;
import io.arion4j.lang.runtime.symbolic.Unknown;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads {@code object.name}. */
public final class Fields {
    private Fields() {}

    public static Object get(Object object, String name) {
        Object value = object instanceof JuliaObject owner
                ? owner.field(name)
                : object instanceof Expr x
                        ? Optional.ofNullable(Unknown.of(x).field(x, name)).orElseGet(() -> AffineFields.get(x, name))
                        : null;
        if (value == null) {
            throw missing(object, name);
        }
        return value;
    }

    static JuliaError missing(Object object, String name) {
        Set<String> names = object instanceof JuliaObject owner
                ? new TreeSet<>(owner.fields().keySet())
                : Set.of();
        return new JuliaError(
                "FieldError",
                "type " + Show.typeOf(object).name() + " has no field `" + name + "`",
                Spelling.nearest(name, names)
                        .map(meant -> "did you mean `" + meant + "`?")
                        .orElse(names.isEmpty() ? "" : "its fields are " + String.join(", ", names)));
    }
}
