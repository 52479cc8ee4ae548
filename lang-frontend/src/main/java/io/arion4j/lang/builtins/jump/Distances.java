package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.interval.Interval;
import io.arion4j.lang.model.ConstraintRef;
import io.arion4j.lang.model.ScalarSets;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;

/** How far the values of a constraint's function are from its set. */
final class Distances {
    private Distances() {}

    static double of(double[] x, ConstraintRef constraint) {
        Struct set = constraint.set();
        return switch (set.type().name()) {
            case "MOI.Parameter" -> 0;
            case "MOI.Integer" -> Math.abs(x[0] - Math.rint(x[0]));
            case "MOI.ZeroOne" -> Math.min(Math.abs(x[0]), Math.abs(x[0] - 1));
            case "MOI.Semicontinuous", "MOI.Semiinteger" ->
                Math.min(Math.abs(x[0]), outside(x[0], new Struct(Type.of("MOI.Interval"), set.fields(), Map.of())));
            case "MOI.Indicator" -> {
                double off = Math.abs(Fields.get(set, "activate_on").equals("one") ? x[0] : 1 - x[0]);
                yield off == 0 ? 0 : Math.min(off, outside(x[1], (Struct) Fields.get(set, "set")));
            }
            case "MOI.SOS1" -> outsideWindow(x, set, 1);
            case "MOI.SOS2" -> outsideWindow(x, set, 2);
            case "MOI.Complements" ->
                IntStream.range(0, x.length / 2)
                        .mapToDouble(i -> {
                            int j = i + x.length / 2;
                            Interval bounds = Workspace.current()
                                    .variable(
                                            Values.items(constraint.function()).get(j))
                                    .range();
                            return Math.max(x[j] - bounds.upper(), Math.min(x[j] - bounds.lower(), x[i]));
                        })
                        .reduce(0, Math::hypot);
            default -> outside(x[0], set);
        };
    }

    private static double outside(double x, Struct set) {
        Interval ends = ScalarSets.ends(set);
        if (ends == null) {
            throw JuliaError.unsupported("the distance from the set " + set.type(), "");
        }
        return Math.max(0, Math.max(ends.lower() - x, x - ends.upper()));
    }

    /** The norm of what lies outside the best run of neighbours. */
    private static double outsideWindow(double[] x, Struct set, int width) {
        double[] weights = Values.numbers(Fields.get(set, "weights"));
        double[] ordered = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> weights[i]))
                .mapToDouble(i -> x[i])
                .toArray();
        return IntStream.rangeClosed(0, x.length - width)
                .mapToDouble(from -> IntStream.range(0, x.length)
                        .filter(i -> i < from || i >= from + width)
                        .mapToDouble(i -> ordered[i])
                        .reduce(0, Math::hypot))
                .min()
                .orElse(0);
    }
}
