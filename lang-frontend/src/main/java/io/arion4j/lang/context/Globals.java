package io.arion4j.lang.context;

import io.arion4j.internal.option.Spelling;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The top-level names of a module, and what a name means while the script has not assigned it. */
public final class Globals implements JuliaObject {
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, Cell> imported = new HashMap<>();
    private final Set<String> exported = new LinkedHashSet<>();
    private final Map<String, Object> builtins;
    private final String moduleName;
    private final @Nullable Globals parent;
    private final List<String> missingPackages = new ArrayList<>();
    private final Function<String, @Nullable Object> library;

    Globals(Function<String, @Nullable Object> library) {
        this("Main", null, library);
    }

    private Globals(String moduleName, @Nullable Globals parent, Function<String, @Nullable Object> library) {
        this.moduleName = moduleName;
        this.parent = parent;
        this.library = library;
        this.builtins = parent == null ? new HashMap<>() : parent.builtins;
    }

    public Globals newModule(String name) {
        Globals module = new Globals(name, this, library);
        module.cell(name).set(module);
        return module;
    }

    public Globals parent() {
        return parent == null ? this : parent;
    }

    public Globals main() {
        return parent == null ? this : parent.main();
    }

    public void export(String name) {
        exported.add(name);
    }

    /** Makes another module's name, or all that it exports if {@code name} is empty, visible here. */
    public void use(Globals module, String name) {
        for (String each : name.isEmpty() ? module.exported : Set.of(name)) {
            imported.put(each, module.cell(each));
        }
    }

    /** What an unassigned name means by an import, or else in the libraries. */
    public @Nullable Object inherited(String name) {
        Cell cell = imported.get(name);
        return cell == null ? builtin(name) : cell.get();
    }

    public boolean isMissingPackage(String name) {
        return missingPackages.contains(name);
    }

    @Override
    public Object field(String name) {
        Object own = get(name);
        Object value = own == null ? inherited(name) : own;
        if (value == null) {
            throw undefined(name);
        }
        return value;
    }

    @Override
    public Type type() {
        return Type.of("Module");
    }

    @Override
    public String show() {
        return parent == null ? moduleName : parent.show() + "." + moduleName;
    }

    public Cell cell(String name) {
        Cell cell = cells.get(name);
        if (cell == null) {
            cell = new Cell();
            cells.put(name, cell);
        }
        return cell;
    }

    public @Nullable Object get(String name) {
        Cell cell = cells.get(name);
        return cell == null ? null : cell.get();
    }

    /** The names that have a value, in the order of their first mention. */
    public List<String> names() {
        return cells.keySet().stream().filter(name -> get(name) != null).toList();
    }

    /** The library's value of a name, created on first use. */
    public @Nullable Object builtin(String name) {
        Object value = builtins.get(name);
        if (value == null) {
            value = library.apply(name);
            if (value != null) {
                builtins.put(name, value);
            }
        }
        return value;
    }

    /** Notes an import of a package that is not here, which explains later undefined names. */
    public void addMissingPackage(String name) {
        missingPackages.add(name);
    }

    public JuliaError undefined(String name) {
        Optional<JuliaError> unsupported = MissingNames.unsupported(name);
        if (unsupported.isPresent()) {
            return unsupported.get();
        }
        String fix = MissingNames.advice(name)
                .or(() -> Spelling.nearest(name, names())
                        .or(() -> MissingNames.nearestBuiltin(name, library))
                        .map(meant -> "did you mean `" + meant + "`?"))
                .orElse(
                        missingPackages.isEmpty()
                                ? "define it before this line; if it is Julia's own, it is not supported"
                                : "it may belong to " + String.join(" or ", missingPackages)
                                        + ", which is not available");
        return new JuliaError("UndefVarError", "`" + name + "` not defined", fix);
    }
}
