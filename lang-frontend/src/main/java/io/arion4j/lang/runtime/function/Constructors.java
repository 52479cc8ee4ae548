package io.arion4j.lang.runtime.function;

import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ways to make a value of a script's struct: from its fields in order, and by the methods that have its name. */
public final class Constructors implements Callable {
    private final Type type;
    private final Map<String, Type> fields;
    private final boolean mutable;
    private final boolean hasDefault;
    private final UserFunction methods;

    /** An inner constructor takes the place of the default one. */
    public Constructors(Type plain, Map<String, Type> fields, boolean mutable, boolean hasDefault) {
        this.type = new Type(plain.name(), List.of(), this, plain.supertype());
        this.fields = fields;
        this.mutable = mutable;
        this.hasDefault = hasDefault;
        this.methods = new UserFunction(type.name());
    }

    public Type type() {
        return type;
    }

    public UserFunction methods() {
        return methods;
    }

    public Set<String> fieldNames() {
        return fields.keySet();
    }

    @Override
    public Object call(Arguments arguments) {
        List<Object> given = arguments.from(0);
        Method method = methods.select(given);
        if (hasDefault && method == null && given.size() != fields.size()) {
            throw arguments.mismatch("its fields are " + String.join(", ", fields.keySet()));
        }
        boolean byFields = hasDefault && given.size() == fields.size() && (method == null || fitsBetter(method, given));
        return byFields ? create(arguments) : methods.call(arguments);
    }

    private boolean fitsBetter(Method other, List<Object> given) {
        Method declared = new Method(other.target(), List.copyOf(fields.values()), fields.size(), false, List.of());
        return declared.accepts(given) && declared.fit(given) > other.fit(given);
    }

    /** Julia's {@code new}. Fields that are left out are undefined. */
    public Struct create(Arguments arguments) {
        Map<String, Object> values = new LinkedHashMap<>();
        fields.forEach((name, declared) ->
                values.put(name, declared.convert(arguments.getOr(values.size(), Singleton.UNDEF))));
        return new Struct(type, values, mutable ? fields : Map.of());
    }
}
