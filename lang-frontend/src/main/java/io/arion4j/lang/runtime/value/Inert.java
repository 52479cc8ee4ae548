package io.arion4j.lang.runtime.value;

import java.util.List;

/** Stands for a plot, a plotting function or a package manager. Whatever is done with it has no effect. */
public record Inert(String name) implements Container, Callable {
    @Override
    public Object call(Arguments arguments) {
        return this;
    }

    @Override
    public List<Object> items() {
        return List.of(this, this);
    }

    @Override
    public Object getIndex(Object[] indices) {
        return this;
    }

    @Override
    public void setIndex(Object[] indices, Object value) {}

    @Override
    public Object field(String member) {
        return this;
    }

    @Override
    public void setField(String member, Object value) {}

    @Override
    public Type type() {
        return Type.of("Skipped");
    }

    @Override
    public String show() {
        return "(" + name + " skipped)";
    }
}
