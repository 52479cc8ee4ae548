package io.arion4j.lang.runtime.value;

/** The values that are the only ones of their type. */
public enum Singleton implements JuliaObject {
    NOTHING("Nothing", "nothing"),
    MISSING("Missing", "missing"),
    COLON("Colon", "Colon()"),
    UNDEF("UndefInitializer", "#undef");

    private final String typeName;
    private final String text;

    Singleton(String typeName, String text) {
        this.typeName = typeName;
        this.text = text;
    }

    @Override
    public Type type() {
        return Type.of(typeName);
    }

    @Override
    public String show() {
        return text;
    }
}
