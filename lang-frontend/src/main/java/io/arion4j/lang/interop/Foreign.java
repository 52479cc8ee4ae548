package io.arion4j.lang.interop;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function or an object of the host or of another language. Only what the context's host access allows is seen. */
record Foreign(Object object) implements Container, Callable {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();
    private static final String ACCESS =
            "Java's arrays, lists, maps and lambdas need a HostAccess that allows them, or a proxy";

    @Override
    public Object call(Arguments arguments) {
        arguments.requireKeywordsRead("a host's function");
        try {
            return Interop.toJulia(INTEROP.execute(
                    object, arguments.from(0).stream().map(Interop::export).toArray()));
        } catch (InteropException e) {
            throw new JuliaError(
                    "MethodError", "this value from the host cannot be called with these arguments", ACCESS);
        }
    }

    @Override
    public List<Object> items() {
        List<Object> pairs = new ArrayList<>();
        fields().forEach((name, value) -> pairs.add(new Pair(name, value)));
        if (pairs.isEmpty()) {
            throw JuliaError.noMethod("iterate", ACCESS, this);
        }
        return pairs;
    }

    @Override
    public Object getIndex(Object[] indices) {
        if (indices.length != 1 || Values.isScalar(indices[0])) {
            throw JuliaError.noMethod("getindex", ACCESS, this);
        }
        return Fields.get(this, Show.print(indices[0]));
    }

    @Override
    public @Nullable Object field(String name) {
        try {
            return Interop.toJulia(INTEROP.readMember(object, name));
        } catch (InteropException e) {
            return null;
        }
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        try {
            for (Object name : Values.items(Interop.toJulia(INTEROP.getMembers(object)))) {
                fields.put(name.toString(), Objects.requireNonNullElse(field(name.toString()), Singleton.NOTHING));
            }
        } catch (UnsupportedMessageException e) {
            // It has no members.
        }
        return fields;
    }

    @Override
    public Type type() {
        return Type.of(INTEROP.isExecutable(object) ? "Function" : "HostObject");
    }

    @Override
    public String show() {
        return Show.print(Interop.toJulia(INTEROP.toDisplayString(object, false)));
    }
}
