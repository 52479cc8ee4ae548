package io.arion4j.lang.runtime.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set, which iterates in the order of insertion. */
public final class JuliaSet implements Container {
    private final Map<Object, Object> members = new LinkedHashMap<>();

    public JuliaSet(List<Object> initial) {
        for (Object member : initial) {
            add(member);
        }
    }

    public void add(Object member) {
        Limits.elements(members.size() + 1.0);
        members.putIfAbsent(Equality.key(member), member);
    }

    public void remove(Object member) {
        members.remove(Equality.key(member));
    }

    public boolean contains(Object member) {
        return members.containsKey(Equality.key(member));
    }

    @Override
    public List<Object> items() {
        return new ArrayList<>(members.values());
    }

    @Override
    public Type type() {
        return Type.of("Set", Type.common(members.values(), false));
    }

    @Override
    public String show() {
        return members.isEmpty()
                ? type() + "()"
                : "Set(" + NdArray.collected(items()).show() + ")";
    }
}
