package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.Globals;
import io.arion4j.lang.runtime.function.Constructors;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.EnumValue;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types that a script defines, and the questions that can be asked of them. */
public final class TypeLibrary {
    private TypeLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "#type" -> TypeLibrary::define;
            case "#new" -> a -> new Type("new", List.of(), constructors(a)::create);
            case "#enum" -> a -> enumeration(a.text(0), a.keywords());
            case "#unpack" ->
                a -> Tuple.of(a.from(1).stream()
                        .map(field -> member(a.get(0), Show.print(field)))
                        .toList());
            case "#expr", "Expr" -> TypeLibrary::quoted;
            case "fieldnames" ->
                a -> Tuple.of(
                        constructors(a).fieldNames().stream().map(Symbol::new).toList());
            case "supertype" -> a -> a.get(0, Type.class).supertype();
            case "nameof" ->
                a -> new Symbol(
                        a.get(0) instanceof Type type
                                ? type.name()
                                : a.get(0, JuliaObject.class).show());
            case "setfield!", "setproperty!" ->
                a -> {
                    a.get(0, JuliaObject.class).setField(a.text(1), a.get(2));
                    return a.get(2);
                };
            case "isdefined" ->
                a -> a.get(0) instanceof Globals module
                        ? module.get(a.text(1)) != null || module.inherited(a.text(1)) != null
                        : a.get(0, JuliaObject.class).fields().getOrDefault(a.text(1), Singleton.UNDEF)
                                != Singleton.UNDEF;
            default -> null;
        };
    }

    private static Struct quoted(Arguments a) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("head", a.get(0, Symbol.class));
        fields.put("args", new NdArray(Type.ANY, a.from(1), a.size() - 1));
        return new Struct(Type.of("Expr"), fields, Map.of("head", Type.ANY, "args", Type.ANY));
    }

    /** From the name, the declaring word, the supertype, whether it has the default constructor, the uses of its parameters, and the fields' types. */
    private static Type define(Arguments a) {
        Type plain = new Type(a.text(0), List.of(), null, a.get(2, Type.class));
        if (a.get(2, Type.class).constructor() instanceof Constructors) {
            throw JuliaError.of("a struct cannot be a supertype", "declare an abstract type");
        }
        Map<String, Type> fields = new LinkedHashMap<>();
        a.keywords().forEach((field, type) -> fields.put(field, type instanceof Type known ? known : Type.ANY));
        Constructors constructors = new Constructors(
                plain,
                fields,
                a.text(1).equals("mutable"),
                Values.truth(a.get(3)),
                a.items(4).stream().map(uses -> ((Tuple) uses).fields()).toList());
        return a.text(1).equals("abstract") ? plain : constructors.type();
    }

    private static Constructors constructors(Arguments a) {
        if (!(a.get(0, Type.class).constructor() instanceof Constructors constructors)) {
            throw a.mismatch("pass a struct's type");
        }
        return constructors;
    }

    /** The type, and then its constants. One without a code follows the one before. */
    private static Tuple enumeration(String name, Map<String, Object> codes) {
        List<EnumValue> constants = new ArrayList<>();
        codes.forEach((member, code) -> constants.add(new EnumValue(
                "",
                name,
                member,
                code != Singleton.NOTHING
                        ? Values.integer(code)
                        : constants.isEmpty() ? 0 : constants.getLast().code() + 1)));
        List<Object> all = new ArrayList<>(constants);
        all.addFirst(new Type(
                name,
                List.of(),
                a -> constants.stream()
                        .filter(constant -> constant.code() == a.integer(0))
                        .findFirst()
                        .orElseThrow(() -> JuliaError.argument("invalid value for Enum " + name + ": " + a.get(0)))));
        return Tuple.of(all);
    }

    private static Object member(Object source, String name) {
        return source instanceof Dict dict
                ? dict.getIndex(new Object[] {dict.get(name) == null ? new Symbol(name) : name})
                : Fields.get(source, name);
    }
}
