package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Julia type: a name, and parameters that are types or integers. Calling it constructs a value. */
public final class Type implements JuliaObject, Callable {
    public static final Type ANY = of("Any");
    public static final Type BOOL = of("Bool");
    public static final Type INT = of("Int64");
    public static final Type FLOAT = of("Float64");
    public static final Type REAL = of("Real");
    public static final Type RATIONAL = of("Rational", INT);
    public static final Type STRING = of("String");
    public static final Type VARIABLE = of("VariableRef");
    public static final Type EXPRESSION = of("NonlinearExpr");

    private final String name;
    private final List<Object> parameters;
    private final @Nullable Callable constructor;

    /** What a script's type was declared under. {@link TypeHierarchy} knows it for the built-in ones. */
    private final @Nullable Type supertype;

    public Type(String name, List<Object> parameters, @Nullable Callable constructor) {
        this(name, parameters, constructor, null);
    }

    public Type(String name, List<Object> parameters, @Nullable Callable constructor, @Nullable Type supertype) {
        this.name = name;
        this.parameters = parameters;
        this.constructor = constructor;
        this.supertype = supertype;
    }

    public @Nullable Callable constructor() {
        return constructor;
    }

    public Type supertype() {
        return supertype == null ? of(Objects.requireNonNullElse(TypeHierarchy.parent(name), "Any")) : supertype;
    }

    public static Type of(String name, Object... parameters) {
        return new Type(name, List.of(parameters), null);
    }

    /** The type of a value. Any expression but a variable counts as nonlinear: {@link Show#typeOf} looks closer. */
    public static Type ofValue(Object value) {
        if (value instanceof Double) {
            return FLOAT;
        } else if (value instanceof Long) {
            return INT;
        } else if (value instanceof Expr expression) {
            return expression.isVariable() ? VARIABLE : EXPRESSION;
        } else if (value instanceof Boolean) {
            return BOOL;
        } else if (value instanceof JuliaObject object) {
            return object.type();
        }
        return value instanceof String ? STRING : of("Char");
    }

    /** A type for all the values. With {@code promote}, mixed numbers take the widest kind, as in a literal. */
    public static Type common(Iterable<Object> values, boolean promote) {
        Type common = null;
        for (Object value : values) {
            Type type = ofValue(value);
            common = common == null ? type : common.join(type, promote);
        }
        return common == null ? ANY : common;
    }

    public Type join(Type other, boolean promote) {
        if (equals(other)) {
            return this;
        }
        if (isNumeric() && other.isNumeric()) {
            boolean abstracted = !promote || equals(REAL) || other.equals(REAL);
            return abstracted
                    ? REAL
                    : equals(FLOAT) || other.equals(FLOAT)
                            ? FLOAT
                            : equals(RATIONAL) || other.equals(RATIONAL) ? RATIONAL : INT;
        }
        if ((isSymbolic() || isNumeric()) && (other.isSymbolic() || other.isNumeric())) {
            return EXPRESSION;
        }
        if (promote && name.equals("Vector") && other.name.equals("Vector")) {
            return of(name, parameter(0).join(other.parameter(0), true));
        }
        return ANY;
    }

    public String name() {
        return name;
    }

    public List<Object> parameters() {
        return parameters;
    }

    /** The type in a place of the parameter list; Any if there is none. */
    public Type parameter(int index) {
        return index < parameters.size() && parameters.get(index) instanceof Type type ? type : ANY;
    }

    public Type with(List<Object> newParameters) {
        return new Type(name, List.copyOf(newParameters), constructor, supertype);
    }

    /** The other type, with this one's constructor. */
    public Type renamed(Type other) {
        return new Type(other.name, other.parameters, constructor);
    }

    public boolean isNumeric() {
        return equals(FLOAT) || equals(INT) || equals(BOOL) || equals(REAL) || equals(RATIONAL);
    }

    public boolean isSymbolic() {
        return equals(VARIABLE) || equals(EXPRESSION) || TypeHierarchy.descends(name, "AbstractJuMPScalar");
    }

    public boolean isSubtypeOf(Type other) {
        if (other.name.equals("Union")) {
            return other.parameters.stream().anyMatch(member -> member instanceof Type type && isSubtypeOf(type));
        }
        for (int i = 0; i < Math.min(parameters.size(), other.parameters.size()); i++) {
            boolean fits = other.parameters.get(i) instanceof Type wanted
                    ? parameter(i).isSubtypeOf(wanted)
                    : parameters.get(i).equals(other.parameters.get(i));
            if (!fits) {
                return false;
            }
        }
        return TypeHierarchy.descends(name, other.name) || (supertype != null && supertype.isSubtypeOf(other));
    }

    /**
     * How closely this type describes a value; negative if it does not. A symbolic value passes for a float, as the
     * functions that are traced were written to be called with floats.
     */
    public int specificity(Object value) {
        if (equals(ANY)) {
            return 0;
        }
        Type actual = ofValue(value);
        if (actual.isSubtypeOf(this)) {
            return rank(actual);
        }
        return actual.standingInAs(FLOAT).isSubtypeOf(standingInAs(FLOAT)) && actual.involvesSymbolic() ? 1 : -1;
    }

    /** Higher for a narrower type. A union ranks just below its member that fits. */
    public int rank(Type actual) {
        if (name.equals("Union")) {
            return parameters.stream()
                    .mapToInt(member -> member instanceof Type type && actual.isSubtypeOf(type)
                            ? Math.max(0, type.rank(actual) - 1)
                            : 0)
                    .max()
                    .orElse(0);
        }
        int rank = supertype == null ? 2 * TypeHierarchy.depth(name) : 2 + supertype.rank(actual);
        for (Object parameter : parameters) {
            rank += parameter instanceof Type type ? type.rank(actual.parameter(0)) : 2;
        }
        return equals(ANY) ? 0 : rank;
    }

    public boolean involvesSymbolic() {
        return isSymbolic() || parameters.stream().anyMatch(p -> p instanceof Type type && type.involvesSymbolic());
    }

    public Type standingInAs(Type number) {
        return isSymbolic()
                ? number
                : with(parameters.stream()
                        .map(p -> p instanceof Type type ? type.standingInAs(number) : p)
                        .toList());
    }

    /** The value as Julia would store it in a place of this type. A symbolic value is stored as it is. */
    public Object convert(Object value) {
        if (equals(ANY) || value instanceof Expr || value == Singleton.UNDEF) {
            return value;
        }
        if (Values.isNumber(value)) {
            if (equals(FLOAT)) {
                return value instanceof Double ? value : (Object) Values.number(value);
            } else if (name.equals("Rational")) {
                return Rational.of(value instanceof Double ? Values.exactInteger(value) : value);
            } else if (equals(INT)) {
                return value instanceof Long ? value : (Object) Values.exactInteger(value);
            } else if (equals(BOOL) && Values.number(value) * (Values.number(value) - 1) == 0) {
                return Values.number(value) == 1;
            } else if (isSymbolic()) {
                return value;
            }
        }
        if (specificity(value) >= 0) {
            return value;
        }
        if (TypeHierarchy.descends(name, "Array") && Values.isArray(value)) {
            NdArray array = Values.array(value);
            return new NdArray(parameters.isEmpty() ? array.elementType() : parameter(0), array.items(), array.shape());
        }
        throw new JuliaError(
                "MethodError", "cannot convert an object of type " + Show.typeOf(value) + " to " + this, "");
    }

    @Override
    public Object call(Arguments arguments) {
        if (constructor == null) {
            throw supertype == null
                    ? JuliaError.unsupported("constructing a " + this, "")
                    : new JuliaError("MethodError", this + " is abstract", "construct one of its subtypes");
        }
        arguments.setConstructed(this);
        return arguments.passTo(name, constructor);
    }

    @Override
    public Type type() {
        return of("Type", this);
    }

    @Override
    public String show() {
        return toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Type type && name.equals(type.name) && parameters.equals(type.parameters));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        for (Object parameter : parameters) {
            parts.add(parameter.toString());
        }
        return parts.isEmpty()
                ? name
                : (name.equals("NamedTuple") ? "@" : "") + name + "{" + String.join(", ", parts) + "}";
    }
}
