package io.arion4j.lang.translate;

import io.arion4j.lang.macros.Records;
import io.arion4j.lang.nodes.ArgumentsNode;
import io.arion4j.lang.nodes.ArgumentsNode.Passing;
import io.arion4j.lang.nodes.AssignNode;
import io.arion4j.lang.nodes.AssignableNode;
import io.arion4j.lang.nodes.DestructureNode;
import io.arion4j.lang.nodes.EdgeNode;
import io.arion4j.lang.nodes.ExpressionNode;
import io.arion4j.lang.nodes.IndexNode;
import io.arion4j.lang.nodes.MutableNode;
import io.arion4j.lang.nodes.TypedNode;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Callable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates indexing and assignment. */
final class PlaceTranslator {
    /** The index whose {@code end} is meant. */
    private record Edge(int slot, int axis, int count) {}

    private final Translator translator;
    private @Nullable Edge edge;

    PlaceTranslator(Translator translator) {
        this.translator = translator;
    }

    /** What a name means if it is the {@code end} or {@code begin} of an index. */
    @Nullable
    ExpressionNode edge(String name) {
        return edge != null && (name.equals("end") || name.equals("begin"))
                ? new EdgeNode(edge.slot(), name.equals("end"), edge.axis(), edge.count())
                : null;
    }

    IndexNode index(Syntax node, Scope scope) {
        ExpressionNode collection = translator.expression(node.child(0), scope);
        List<Syntax> indices = Translator.elements(node.child(1));
        int slot = node.child(1).mentions("end") || node.child(1).mentions("begin") ? scope.newSlot() : -1;
        List<ExpressionNode> values = new ArrayList<>();
        List<Passing> passing = new ArrayList<>();
        Edge outer = edge;
        for (Syntax index : indices) {
            edge = new Edge(slot, values.size(), indices.size());
            values.add(translator.expression(
                    index.is(Kind.SPLAT) ? index.child(0) : isNamedIndex(index) ? namedIndex(index) : index, scope));
            passing.add(index.is(Kind.SPLAT) ? new Passing(false, true, "") : Passing.PLAIN);
        }
        edge = outer;
        return new IndexNode(
                collection,
                new ArgumentsNode(values, passing),
                slot,
                node.value().equals(true));
    }

    /** Whether it is the {@code i = 2} of {@code x[i = 2]}. */
    static boolean isNamedIndex(Syntax index) {
        return index.is(Kind.ASSIGN) && index.child(0).is(Kind.NAME);
    }

    private static Syntax namedIndex(Syntax index) {
        return index.call("#named", List.of(index.literal(index.child(0).text()), index.child(1)));
    }

    /** Translates a function's parts, in which an enclosing index's {@code end} means nothing. */
    <T> T outsideIndex(Supplier<T> translation) {
        Edge outer = edge;
        edge = null;
        T result = translation.get();
        edge = outer;
        return result;
    }

    ExpressionNode assignment(Syntax node, Scope scope) {
        Syntax target = node.child(0);
        Syntax value = node.child(1);
        if (target.is(Kind.TUPLE) && target.size() == 1 && target.child(0).is(Kind.PARAMETERS)) {
            return translator.expression(Records.unpack(node, target.child(0).children(), value), scope);
        }
        String operator = node.text();
        if (target.is(Kind.TYPED) && !target.child(0).is(Kind.NAME)) {
            value = value.call("convert", List.of(target.child(1), value));
        }
        Object function = operator.isEmpty()
                ? null
                : Operators.resolve(node, operator.startsWith(".") ? "#fill" : operator, translator.context.globals());
        if (operator.startsWith(".") && operator.length() > 1) {
            value = node.call(operator, List.of(target, value));
        }
        if (translator.mutates && function instanceof Operator plain) {
            function =
                    (Callable) a -> MutableNode.mutable(plain.apply(a.get(0), a.get(1)), MutableNode.Source.OPERATOR);
        }
        return new AssignNode(target(target, scope), function, translator.expression(value, scope));
    }

    AssignableNode target(Syntax node, Scope scope) {
        if (node.is(Kind.TYPED) && node.child(0).is(Kind.NAME)) {
            return Translator.placed(
                    node,
                    new TypedNode(
                            translator.variable(node.child(0), scope), translator.expression(node.child(1), scope)));
        }
        if (node.is(Kind.GROUP) || node.is(Kind.TYPED)) {
            return target(node.child(0), scope);
        }
        if (node.is(Kind.TUPLE) && node.size() > 0) {
            boolean rest = node.children().getLast().is(Kind.SPLAT);
            List<AssignableNode> parts = new ArrayList<>();
            for (Syntax part : node.children()) {
                parts.add(target(rest && parts.size() == node.size() - 1 ? part.child(0) : part, scope));
            }
            return Translator.placed(node, new DestructureNode(parts, rest));
        }
        if (translator.expression(node, scope) instanceof AssignableNode assignable) {
            return assignable;
        }
        throw node.error("this cannot be assigned to", "to compare, write ==");
    }
}
