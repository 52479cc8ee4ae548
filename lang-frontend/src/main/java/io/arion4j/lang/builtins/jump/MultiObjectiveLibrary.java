package io.arion4j.lang.builtins.jump;

import io.arion4j.lang.model.ResultSettings;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Struct;
import org.jspecify.annotations.Nullable;

/** MultiObjectiveAlgorithms: its optimizer, its algorithms and its attributes. */
public final class MultiObjectiveLibrary {
    private static final String PREFIX = "MOA.";

    private MultiObjectiveLibrary() {}

    public static @Nullable Callable function(String name) {
        if (!name.startsWith(PREFIX)) {
            return null;
        }
        String member = name.substring(PREFIX.length());
        return switch (member) {
            case "Optimizer" ->
                a -> ModelLibrary.optimizer(a.get(0)).withResults("Algorithm", Struct.of("MOA.Lexicographic"));
            case "Algorithm", "SolutionLimit", "EpsilonConstraintStep", "LexicographicAllPermutations" ->
                _ -> Struct.of(name);
            case "ObjectivePriority", "ObjectiveWeight", "ObjectiveRelativeTolerance" ->
                a -> Struct.of(name, "index", a.integer(0));
            default -> ResultSettings.algorithm(member) == null ? null : _ -> Struct.of(name);
        };
    }

    /** The name that {@link ResultSettings} has for an attribute; null if it is not one of theirs. */
    static @Nullable String setting(Object attribute) {
        if (attribute instanceof Struct given && given.type().name().startsWith(PREFIX)) {
            String member = given.type().name().substring(PREFIX.length());
            if (ResultSettings.algorithm(member) != null) {
                throw JuliaError.argument(given.show() + " is not an attribute; pass MOA.Algorithm() before it");
            }
            return member + (given.field("index") instanceof Long index ? "(" + index + ")" : "");
        }
        return attribute instanceof String name && ResultSettings.isOfPool(name) ? name : null;
    }
}
