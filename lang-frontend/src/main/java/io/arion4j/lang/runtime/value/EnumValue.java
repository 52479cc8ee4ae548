package io.arion4j.lang.runtime.value;

/** A constant of an enumeration. {@code prefix} names its package, and is empty for a script's own. */
public record EnumValue(String prefix, String enumeration, String name, long code) implements JuliaObject {
    @Override
    public Type type() {
        return Type.of(prefix + enumeration);
    }

    @Override
    public String show() {
        return prefix + name;
    }

    @Override
    public String print() {
        return name;
    }

    @Override
    public String display() {
        return name + "::" + enumeration + " = " + code;
    }
}
