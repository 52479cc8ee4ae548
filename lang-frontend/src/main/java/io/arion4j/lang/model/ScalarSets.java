package io.arion4j.lang.model;

import io.arion4j.internal.interval.Interval;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** MathOptInterface's sets of the numbers between two ends. */
public final class ScalarSets {
    private static final double INF = Double.POSITIVE_INFINITY;

    private ScalarSets() {}

    public static Struct between(double lower, double upper) {
        if (lower == upper) {
            return Struct.of("MOI.EqualTo", "value", lower);
        }
        if (lower == -INF) {
            return Struct.of("MOI.LessThan", "upper", upper);
        }
        return upper == INF
                ? Struct.of("MOI.GreaterThan", "lower", lower)
                : Struct.of("MOI.Interval", "lower", lower, "upper", upper);
    }

    /** The ends of a set that holds each element by itself; null for any other. */
    public static @Nullable Interval ends(Struct set) {
        return switch (set.type().name()) {
            case "MOI.EqualTo" -> Interval.of(end(set, "value"));
            case "MOI.LessThan" -> new Interval(-INF, end(set, "upper"));
            case "MOI.GreaterThan" -> new Interval(end(set, "lower"), INF);
            case "MOI.Interval" -> new Interval(end(set, "lower"), end(set, "upper"));
            case "MOI.ZeroOne" -> new Interval(0, 1);
            case "MOI.Integer" -> Interval.ALL;
            case "MOI.Zeros" -> Interval.of(0);
            case "MOI.Nonnegatives" -> new Interval(0, INF);
            case "MOI.Nonpositives" -> new Interval(-INF, 0);
            default -> null;
        };
    }

    static double end(Struct set, String field) {
        return Values.number(Fields.get(set, field));
    }
}
