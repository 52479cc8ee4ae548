package io.arion4j.lang.runtime.value;

/** A constant of one of MathOptInterface's enumerations. */
public record EnumValue(String enumeration, String name, int code) implements JuliaObject {
    @Override
    public Type type() {
        return Type.of("MathOptInterface." + enumeration);
    }

    @Override
    public String show() {
        return "MathOptInterface." + name;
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
