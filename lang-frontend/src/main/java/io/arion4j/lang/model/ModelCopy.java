package io.arion4j.lang.model;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Container;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A copy of a model, with variables of its own. Indexing it with a part of the original gives the copy's part. */
public final class ModelCopy implements Container {
    private final JumpModel copy;
    private final Map<Expr, Expr> symbols = new HashMap<>();
    private final Map<ConstraintRef, ConstraintRef> constraints = new HashMap<>();

    private ModelCopy(JumpModel copy) {
        this.copy = copy;
    }

    /** Copies the constraints that are {@code kept}. The copy has no optimizer, and is solved only on request. */
    public static ModelCopy of(JumpModel model, Predicate<ConstraintRef> kept, boolean withObjective) {
        ModelCopy map = new ModelCopy(new JumpModel(model.workspace()));
        map.symbols.putAll(model.deleted());
        for (JumpVariable variable : model.variables()) {
            JumpVariable twin = map.copy.addVariable(variable.symbol().name());
            twin.copyFrom(variable);
            map.symbols.put(variable.symbol(), twin.symbol());
            for (VariableConstraint own : VariableConstraint.of(variable)) {
                VariableConstraint image = new VariableConstraint(twin, own.kind());
                if (kept.test(own) || own.kind() == VariableConstraint.Kind.PARAMETER) {
                    map.constraints.put(own, image);
                } else {
                    image.remove();
                }
            }
        }
        for (JumpConstraint row : model.constraints()) {
            if (kept.test(row)) {
                map.constraints.put(
                        row,
                        map.copy.addConstraint(
                                row.name(),
                                map.image(row.stated().body()),
                                row.stated().lower(),
                                row.stated().upper()));
            }
        }
        for (SetConstraint each : model.memberships()) {
            if (kept.test(each)) {
                map.constraints.put(
                        each,
                        map.copy.addMembership(
                                each.name(),
                                each.members().stream().<Object>map(map::image).toList(),
                                each.set()));
            }
        }
        map.copy.setObjective(
                model.objective() == null || !withObjective
                        ? null
                        : map.getIndex(new Object[] {model.objectiveFunction()}),
                model.maximizes());
        model.names().forEach((name, part) -> map.copy.names().put(name, map.getIndex(new Object[] {part})));
        return map;
    }

    public JumpModel model() {
        return copy;
    }

    public Tuple withReferences() {
        return Tuple.of(List.of(copy, this));
    }

    private Expr image(Expr expression) {
        Map<Expr, Expr> used = new HashMap<>();
        for (Expr symbol : ExprGraph.variablesOf(List.of(expression))) {
            used.put(symbol, symbols.getOrDefault(symbol, symbol));
        }
        return expression
                .graph()
                .substitute(List.of(expression.current()), used)
                .getFirst();
    }

    @Override
    public Object getIndex(Object[] indices) {
        if (indices.length != 1) {
            throw JuliaError.argument("a reference map takes one index");
        }
        return switch (indices[0]) {
            case Expr expression -> image(expression);
            case ConstraintRef constraint ->
                constraints.containsKey(constraint) ? constraints.get(constraint) : Singleton.NOTHING;
            case Object other ->
                Values.isArray(other)
                        ? Broadcast.apply((Callable) each -> getIndex(new Object[] {each.get(0)}), other)
                        : other;
        };
    }

    @Override
    public List<Object> items() {
        throw JuliaError.noMethod("iterate", "", this);
    }

    @Override
    public Type type() {
        return Type.of("ReferenceMap");
    }

    @Override
    public String show() {
        return "ReferenceMap(…)";
    }
}
