package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.formula.Gradient;
import io.arion4j.internal.ir.Expr;
import io.arion4j.lang.builtins.base.LinearAlgebraLibrary;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The norm cones, each of which is stated as one row. */
final class Cones {
    private Cones() {}

    /** The norm of the other members, and the first one, which is at least as large. */
    static List<Object> sides(String kind, List<Object> members) {
        List<Object> x = kind.equals("MOI.RotatedSecondOrderCone") ? unrotated(members) : members;
        if (x.isEmpty()) {
            throw JuliaError.dimensions("a cone needs members");
        }
        double p =
                kind.equals("MOI.NormOneCone") ? 1 : kind.equals("MOI.NormInfinityCone") ? Double.POSITIVE_INFINITY : 2;
        return List.of(LinearAlgebraLibrary.norm(x.subList(1, x.size()), p), x.getFirst());
    }
    /** 2tu ≥ ‖x‖² with t, u ≥ 0 is t + u ≥ ‖(t − u, √2·x)‖. */
    private static List<Object> unrotated(List<Object> x) {
        if (x.size() < 2) {
            throw JuliaError.dimensions("a rotated cone needs two members or more");
        }
        List<Object> plain =
                new ArrayList<>(List.of(Arithmetic.add(x.get(0), x.get(1)), Arithmetic.subtract(x.get(0), x.get(1))));
        x.subList(2, x.size()).forEach(each -> plain.add(Arithmetic.multiply(Math.sqrt(2), each)));
        return plain;
    }

    /** The dual vector: the row's multiplier times its gradient by the members, which have the given values. */
    static NdArray dual(String kind, List<Object> values, double multiplier) {
        Map<Expr, Double> point = new LinkedHashMap<>();
        values.forEach(value -> point.put(Workspace.current().graph().variable("member"), Values.number(value)));
        List<Object> sides = sides(kind, List.copyOf(point.keySet()));
        Gradient gradient = Gradient.of(
                Workspace.current().expression(Arithmetic.subtract(sides.getFirst(), sides.getLast())), point);
        double[] dual = point.keySet().stream()
                .mapToDouble(x ->
                        multiplier == 0 ? 0 : multiplier * gradient.slopes().getOrDefault(x, 0.0) + 0.0)
                .toArray();
        if (!kind.endsWith("SecondOrderCone") || !Arrays.stream(dual).allMatch(Double::isFinite)) {
            throw JuliaError.unsupported("the dual of a cone that has a kink there", "");
        }
        return NdArray.of(dual);
    }
}
