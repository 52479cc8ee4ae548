package io.arion4j.lang.model;

import io.arion4j.internal.multi.Strategy;
import io.arion4j.internal.multi.Strategy.Algorithm;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that ask for several results: those of MultiObjectiveAlgorithms, under names such as {@code SolutionLimit}
 * and {@code ObjectiveWeight(2)}, and those of Gurobi's solution pool.
 */
public record ResultSettings(Map<String, Object> values) {
    public static final ResultSettings NONE = new ResultSettings(Map.of());

    public static boolean isOfPool(String name) {
        return name.equals("PoolSearchMode") || name.equals("PoolSolutions") || name.equals("PoolGap");
    }

    Reader reader() {
        return new Reader();
    }

    /** What one of MultiObjectiveAlgorithms' names stands for. Those that find every nondominated point are one here. */
    public static @Nullable Algorithm algorithm(String name) {
        return switch (name) {
            case "Lexicographic" -> Algorithm.EVERY_ORDER;
            case "Hierarchical" -> Algorithm.HIERARCHICAL;
            case "EpsilonConstraint" -> Algorithm.EPSILON_CONSTRAINT;
            case "Dichotomy", "NISE" -> Algorithm.DICHOTOMY;
            case "Chalmet", "DominguezRios", "KirlikSayin", "TambyVanderpooten" -> Algorithm.COMPLETE;
            default -> null;
        };
    }

    private static String kind(String name) {
        return name.replaceFirst("\\(.*", "");
    }

    public ResultSettings with(String name, Object value) {
        String needed =
                switch (kind(name)) {
                    case "Algorithm" ->
                        value instanceof Struct given && algorithm(nameOf(given)) != null
                                ? ""
                                : "an algorithm, such as MOA.Lexicographic()";
                    case "LexicographicAllPermutations" -> value instanceof Boolean ? "" : "true or false";
                    case "PoolSearchMode" -> List.of(0L, 1L, 2L).contains(value) ? "" : "0, 1 or 2";
                    case "ObjectivePriority" -> value instanceof Long ? "" : "an integer";
                    case "SolutionLimit", "PoolSolutions" ->
                        value instanceof Long count && count > 0 ? "" : "a positive integer";
                    case "ObjectiveRelativeTolerance", "PoolGap" ->
                        Values.isNumber(value) && Values.number(value) >= 0 ? "" : "a number of at least 0";
                    default ->
                        Values.isNumber(value) && Values.number(value) > 0 && Double.isFinite(Values.number(value))
                                ? ""
                                : "a positive number";
                };
        if (!needed.isEmpty()) {
            throw JuliaError.argument(name + " must be " + needed + ", not " + Show.brief(value));
        }
        Map<String, Object> changed = new LinkedHashMap<>(values);
        // An algorithm's attributes go with it.
        changed.keySet().removeIf(old -> name.equals("Algorithm") && !isOfPool(old));
        changed.put(name, value);
        return new ResultSettings(changed);
    }

    public Object get(String name) {
        return values.getOrDefault(
                name,
                switch (kind(name)) {
                    // As HiGHS and Gurobi do by themselves, this minimizes the sum.
                    case "Algorithm" -> Struct.of("MOA.Hierarchical");
                    case "LexicographicAllPermutations" -> true;
                    case "SolutionLimit" -> Strategy.UNLIMITED;
                    case "PoolSolutions" -> 10L;
                    case "PoolGap" -> Double.POSITIVE_INFINITY;
                    case "PoolSearchMode", "ObjectivePriority" -> 0L;
                    case "ObjectiveRelativeTolerance" -> 0.0;
                    default -> 1.0;
                });
    }

    private static String nameOf(Object algorithm) {
        return Type.ofValue(algorithm).name().replace("MOA.", "");
    }

    /** Reads settings for one solve, and warns of those that it has not read. */
    final class Reader {
        private final Set<String> unread = new LinkedHashSet<>(values.keySet());

        private Object read(String name) {
            unread.remove(name);
            return get(name);
        }

        Strategy strategy(int objectives) {
            Algorithm algorithm = Objects.requireNonNull(algorithm(nameOf(read("Algorithm"))));
            if (algorithm == Algorithm.EVERY_ORDER
                    && read("LexicographicAllPermutations").equals(false)) {
                algorithm = Algorithm.LEXICOGRAPHIC;
            }
            boolean weighs = algorithm == Algorithm.HIERARCHICAL;
            boolean ranks = weighs || algorithm == Algorithm.LEXICOGRAPHIC || algorithm == Algorithm.EVERY_ORDER;
            List<Strategy.Preference> preferences = new ArrayList<>();
            for (int i = 1; i <= objectives; i++) {
                preferences.add(new Strategy.Preference(
                        weighs ? Values.integer(read("ObjectivePriority(" + i + ")")) : 0,
                        weighs ? Values.number(read("ObjectiveWeight(" + i + ")")) : 1,
                        ranks ? Values.number(read("ObjectiveRelativeTolerance(" + i + ")")) : 0));
            }
            long limit = Values.integer(read("SolutionLimit"));
            boolean steps = algorithm == Algorithm.COMPLETE
                    || (algorithm == Algorithm.EPSILON_CONSTRAINT && limit == Strategy.UNLIMITED);
            return new Strategy(
                    algorithm, limit, steps ? Values.number(read("EpsilonConstraintStep")) : 1, preferences);
        }

        /** How many of the best solutions are wanted. */
        long poolSize() {
            return read("PoolSearchMode").equals(0L) ? 1 : Values.integer(read("PoolSolutions"));
        }

        double poolGap() {
            return Values.number(read("PoolGap"));
        }

        void warnOfUnread() {
            unread.stream()
                    .filter(name -> !name.equals("Algorithm"))
                    .forEach(
                            name -> ArionContext.get().warn(name + " has no effect with this objective and algorithm"));
        }
    }
}
