package io.arion4j.lang.context;

import io.arion4j.internal.option.Spelling;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The top-level names of a session, and what a name means while the script has not assigned it. */
public final class Globals {
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, Object> builtins = new HashMap<>();
    private final List<String> missingPackages = new ArrayList<>();
    private final Function<String, @Nullable Object> library;

    Globals(Function<String, @Nullable Object> library) {
        this.library = library;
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
