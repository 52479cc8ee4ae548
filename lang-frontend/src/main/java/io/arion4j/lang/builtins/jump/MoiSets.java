package io.arion4j.lang.builtins.jump;

import io.arion4j.lang.model.ScalarSets;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of MathOptInterface's sets. Each constructs a record of its fields. */
public final class MoiSets {
    private MoiSets() {}

    /** The set of a name, which needs its {@code MOI.} unless JuMP exports it. */
    public static @Nullable Type type(String written) {
        if (written.equals(VectorOracle.SET)) {
            return new Type(written, List.of(), VectorOracle::create);
        }
        if (written.equals("MOI.Indicator")) {
            return new Type(written, List.of(), MoiSets::indicator);
        }
        boolean exported = List.of(
                        "Parameter",
                        "SecondOrderCone",
                        "RotatedSecondOrderCone",
                        "SOS1",
                        "SOS2",
                        "Semicontinuous",
                        "Semiinteger",
                        "Zeros",
                        "Nonnegatives",
                        "Nonpositives",
                        "SymmetricMatrixSpace")
                .contains(written);
        String name = exported ? "MOI." + written : written;
        List<String> fields = name.startsWith("MOI.") ? fields(name.substring("MOI.".length())) : null;
        return fields == null
                ? null
                : new Type(
                        name,
                        List.of(),
                        a -> create(
                                name,
                                exported && a.size() == 0 && fields.size() == 1 && !written.equals("Parameter")
                                        ? List.of()
                                        : fields,
                                a));
    }

    private static @Nullable List<String> fields(String set) {
        return switch (set) {
            case "Parameter", "EqualTo" -> List.of("value");
            case "LessThan" -> List.of("upper");
            case "GreaterThan" -> List.of("lower");
            case "Interval", "Semicontinuous", "Semiinteger" -> List.of("lower", "upper");
            case "ZeroOne", "Integer", "SymmetricMatrixSpace" -> List.of();
            case "SOS1", "SOS2" -> List.of("weights");
            case "Zeros",
                    "Nonnegatives",
                    "Nonpositives",
                    "SecondOrderCone",
                    "RotatedSecondOrderCone",
                    "NormOneCone",
                    "NormInfinityCone",
                    "Complements",
                    "AllDifferent",
                    "Circuit",
                    "CountDistinct",
                    "CountGreaterThan" -> List.of("dimension");
            case "CountBelongs" -> List.of("dimension", "set");
            case "CountAtLeast" -> List.of("n", "partitions", "set");
            case "BinPacking" -> List.of("capacity", "weights");
            case "Table" -> List.of("table");
            default -> null;
        };
    }

    private static Struct create(String name, List<String> fields, Arguments a) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String field : fields) {
            int place = values.size();
            values.put(
                    field,
                    switch (field) {
                        case "dimension", "n" -> a.integer(place);
                        case "weights", "partitions", "table" -> a.array(place).copy();
                        case "set" -> new JuliaSet(a.items(place));
                        default -> a.number(place);
                    });
        }
        return new Struct(Type.of(name), values, Map.of());
    }

    private static Struct indicator(Arguments a) {
        if (a.constructed().parameters().isEmpty() || ScalarSets.ends(a.get(0, Struct.class)) == null) {
            throw a.mismatch("write MOI.Indicator{MOI.ACTIVATE_ON_ONE}(MOI.LessThan(1.0))");
        }
        return Struct.of(
                "MOI.Indicator",
                "set",
                a.get(0),
                "activate_on",
                Show.print(a.constructed().parameters().getFirst()).endsWith("ONE") ? "one" : "zero");
    }

    /** How many members a set needs, if its data say so. */
    static int dimension(Struct set, int otherwise) {
        if (set.field("weights") instanceof NdArray weights) {
            return weights.size();
        }
        if (set.field("partitions") instanceof NdArray sizes) {
            return (int) Arrays.stream(Values.numbers(sizes)).sum();
        }
        return set.field("table") instanceof NdArray table
                ? table.extent(1)
                : set.field("dimension") instanceof Long size ? Limits.elements(size.doubleValue()) : otherwise;
    }
}
