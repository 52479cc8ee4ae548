package io.arion4j.lang.runtime.value;

import java.util.LinkedHashMap;
import java.util.Map;

/** An instance of a script's struct, or a library's plain record such as {@code Parameter(2.0)}. */
public final class Struct implements JuliaObject {
    private final Type type;
    private final Map<String, Object> fields;
    private final Map<String, Type> mutableFields;

    /** {@code mutableFields} gives the type of each field that may be assigned. */
    public Struct(Type type, Map<String, Object> fields, Map<String, Type> mutableFields) {
        this.type = type;
        this.fields = new LinkedHashMap<>(fields);
        this.mutableFields = mutableFields;
    }

    /** An immutable record, from each field's name followed by its value. */
    public static Struct of(String type, Object... namesAndValues) {
        Struct struct = new Struct(Type.of(type), Map.of(), Map.of());
        for (int i = 0; i < namesAndValues.length; i += 2) {
            struct.fields.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return struct;
    }

    public boolean is(String typeName) {
        return type.name().equals(typeName);
    }

    public boolean isMutable() {
        return !mutableFields.isEmpty();
    }

    public Struct withFields(Map<String, Object> values) {
        return new Struct(type, values, mutableFields);
    }

    @Override
    public Map<String, Object> fields() {
        return fields;
    }

    @Override
    public void setField(String name, Object value) {
        Type declared = mutableFields.get(name);
        if (!fields.containsKey(name)) {
            throw Fields.missing(this, name);
        }
        if (declared == null) {
            throw JuliaError.of("immutable struct of type " + type + " cannot be changed", "declare a mutable struct");
        }
        fields.put(name, declared.convert(value));
    }

    @Override
    public Type type() {
        return type;
    }

    @Override
    public String show() {
        return type + "(" + Show.list(fields.values()) + ")";
    }
}
