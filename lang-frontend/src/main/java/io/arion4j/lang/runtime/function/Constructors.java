package io.arion4j.lang.runtime.function;

import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways to make a value of a script's struct: from its fields in order, and by the methods that have its name. */
public final class Constructors implements Callable.Maker {
    private final Type type;
    private final Map<String, Type> fields;
    private final boolean mutable;
    private final boolean hasDefault;
    private final UserFunction methods;
    private final UserFunction ofInstances;
    private final List<Map<String, Object>> parameterUses;

    /**
     * An inner constructor takes the place of the default one.
     *
     * @param parameterUses for each type parameter, the fields that mention it: with 0 if it is their type, and else its place in that
     */
    public Constructors(
            Type plain,
            Map<String, Type> fields,
            boolean mutable,
            boolean hasDefault,
            List<Map<String, Object>> parameterUses) {
        this.parameterUses = parameterUses;
        this.ofInstances = new UserFunction(plain.name());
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

    public UserFunction ofInstances() {
        return ofInstances;
    }

    @Override
    public @Nullable Callable instanceMethods() {
        return ofInstances.isEmpty() ? null : ofInstances;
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
        Method declared = new Method(
                other.target(),
                List.copyOf(fields.values()),
                fields.size(),
                false,
                List.of(),
                new Strictness(List.of(), List.of()));
        return declared.accepts(given) && declared.fit(given) > other.fit(given);
    }

    /** Julia's {@code new}. Fields that are left out are undefined. */
    public Struct create(Arguments arguments) {
        Map<String, Object> values = new LinkedHashMap<>();
        fields.forEach((name, declared) ->
                values.put(name, declared.convert(arguments.getOr(values.size(), Singleton.UNDEF))));
        List<Object> parameters = new ArrayList<>(arguments.constructed().parameters());
        for (int k = 0; k < parameterUses.size(); k++) {
            if (k == parameters.size()) {
                inferred(parameterUses.get(k), values).ifPresent(parameters::add);
            } else if (k < parameters.size() && parameters.get(k) instanceof Type given) {
                parameterUses
                        .get(k)
                        .forEach((name, place) -> values.computeIfPresent(
                                name,
                                (_, value) -> place.equals(0L)
                                        ? given.convert(value)
                                        : value instanceof NdArray
                                                ? Type.of("Array", given).convert(value)
                                                : value));
            }
        }
        return new Struct(
                parameters.size() == parameterUses.size() ? type.with(parameters) : type,
                values,
                mutable ? fields : Map.of());
    }

    /** A type parameter, from the first field that shows it. A symbolic value shows none. */
    private static Optional<Object> inferred(Map<String, Object> uses, Map<String, Object> values) {
        return uses.entrySet().stream().findFirst().flatMap(use -> {
            Object value = values.getOrDefault(use.getKey(), Singleton.UNDEF);
            Type shown = Type.ofValue(value);
            long place = Values.integer(use.getValue());
            return value == Singleton.UNDEF || shown.involvesSymbolic()
                    ? Optional.empty()
                    : place == 0
                            ? Optional.of(shown)
                            : shown.parameters().stream().skip(place - 1).findFirst();
        });
    }
}
