package io.arion4j.lang.translate;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Reports;
import io.arion4j.lang.macros.JumpMacros;
import io.arion4j.lang.macros.Macros;
import io.arion4j.lang.nodes.AssignNode;
import io.arion4j.lang.nodes.AssignableNode;
import io.arion4j.lang.nodes.BlockNode;
import io.arion4j.lang.nodes.ComprehensionNode;
import io.arion4j.lang.nodes.ConstantNode;
import io.arion4j.lang.nodes.ContainerNode;
import io.arion4j.lang.nodes.ExpressionNode;
import io.arion4j.lang.nodes.ForNode;
import io.arion4j.lang.nodes.IfNode;
import io.arion4j.lang.nodes.IterationsNode;
import io.arion4j.lang.nodes.JumpNode;
import io.arion4j.lang.nodes.Locals;
import io.arion4j.lang.nodes.StatementNode;
import io.arion4j.lang.nodes.TryNode;
import io.arion4j.lang.nodes.WhileNode;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Translates blocks, branches and loops. */
final class ControlTranslator {
    private final Translator translator;
    private boolean inLoop;

    ControlTranslator(Translator translator) {
        this.translator = translator;
    }

    ExpressionNode translate(Syntax node, Scope scope) {
        return switch (node.kind()) {
            case IF -> new IfNode(part(node, 0, scope), part(node, 1, scope), part(node, 2, scope));
            case LOGICAL ->
                node.text().equals("&&")
                        ? new IfNode(part(node, 0, scope), part(node, 1, scope), new ConstantNode(false))
                        : new IfNode(part(node, 0, scope), new ConstantNode(true), part(node, 1, scope));
            case FOR -> {
                Header header = header(node.child(0), scope, true);
                yield new ForNode(header.node(), loopBody(node.child(1), header.scope()));
            }
            case WHILE -> new WhileNode(part(node, 0, scope), loopBody(node.child(1), scope));
            case LET -> let(node, 0, scope);
            case TRY -> attempt(node, scope);
            case CONTAINER -> container(node, scope);
            case JUMP -> {
                if (!inLoop && !node.text().equals("return")) {
                    throw node.error("`" + node.text() + "` is outside a loop", "");
                }
                yield new JumpNode(node.text(), part(node, 0, scope));
            }
            case DECLARATION ->
                node.child(0).is(Kind.ASSIGN)
                                || node.child(0).is(Kind.UPDATE)
                                || node.child(0).is(Kind.FUNCTION)
                        ? part(node, 0, scope)
                        : node.child(0).is(Kind.TYPED)
                                ? translator.places().target(node.child(0), scope)
                                : new ConstantNode(Singleton.NOTHING);
            default -> block(node, scope, new Locals(), true);
        };
    }

    /** A child of the node, or {@code nothing} if it has none there. */
    private ExpressionNode part(Syntax node, int index, Scope scope) {
        return index < node.size()
                ? translator.expression(node.child(index), scope)
                : new ConstantNode(Singleton.NOTHING);
    }

    /** The statements of a block, or a lone expression as one. {@code valueUsed} tells whether the last one's is. */
    ExpressionNode block(Syntax node, Scope scope, Locals locals, boolean valueUsed) {
        List<Syntax> statements = node.is(Kind.BLOCK) ? node.children() : List.of(node);
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Syntax statement : statements) {
            if (!nodes.isEmpty() && (!valueUsed || nodes.size() < statements.size() - 1)) {
                warnOfDroppedTerm(statement);
            }
            nodes.add(statement(statement, translator.expression(statement, scope)));
        }
        if (nodes.isEmpty()) {
            nodes.add(statement(node, new ConstantNode(Singleton.NOTHING)));
        }
        return Translator.placed(node, new BlockNode(locals, nodes));
    }

    private ExpressionNode statement(Syntax place, ExpressionNode body) {
        return Translator.placed(place, StatementNode.of(translator.context, body));
    }

    private void warnOfDroppedTerm(Syntax statement) {
        Syntax first = statement;
        while (first.is(Kind.CHAIN)) {
            first = first.child(0);
        }
        if (first.is(Kind.CALL) && (first.child(0).isName("+") || first.child(0).isName("-"))) {
            String sign = first.child(0).text();
            String report = Reports.format(
                    translator.source.createSection(first.start(), 1),
                    "warning",
                    "this line starts with " + sign + ", so it is a statement of its own and its value is dropped",
                    "to continue the line above, move the " + sign + " to its end");
            ArionContext.write(translator.context.err(), report + "\n");
        }
    }

    /** A block in a new scope, which holds the names that the block assigns. */
    private ExpressionNode scoped(Syntax body, Scope scope, boolean valueUsed) {
        scope.declareAssigned(body, translator.context.globals());
        return block(body, scope, scope.locals(), valueUsed);
    }

    private ExpressionNode loopBody(Syntax body, Scope outer) {
        return within(true, () -> scoped(body, outer.loop(), false));
    }

    /** Translates code in which {@code break} is or is not allowed. */
    <T> T within(boolean loop, Supplier<T> translation) {
        boolean outer = inLoop;
        inLoop = loop;
        T result = translation.get();
        inLoop = outer;
        return result;
    }

    /** Each binding opens a scope, so that its value can use the one before. */
    private ExpressionNode let(Syntax node, int index, Scope outer) {
        Scope scope = outer.let();
        if (index == node.child(0).size()) {
            return scoped(node.child(1), scope, true);
        }
        Syntax binding = node.child(0).child(index);
        List<ExpressionNode> steps = new ArrayList<>();
        scope.declare(binding);
        if (binding.is(Kind.ASSIGN)) {
            steps.add(Translator.placed(
                    binding,
                    new AssignNode(
                            translator.places().target(binding.child(0), scope), null, part(binding, 1, outer))));
        } else if (!binding.is(Kind.NAME)) {
            throw binding.error("`let` takes names and assignments", "start its body on a new line");
        }
        steps.add(let(node, index + 1, scope));
        return Translator.placed(node, new BlockNode(scope.locals(), steps));
    }

    private ExpressionNode attempt(Syntax node, Scope outer) {
        Scope catching = outer.loop();
        Syntax error = node.derive(Kind.NAME, Macros.CAUGHT);
        Syntax name = node.child(1).is(Kind.NAME) ? node.child(1) : error;
        catching.declare(node.derive(Kind.TUPLE, "", error, name));
        return new TryNode(
                scoped(node.child(0), outer.loop(), true),
                catching.locals(),
                List.of(translator.variable(error, catching), translator.variable(name, catching)),
                node.value().equals(true) ? scoped(node.child(2), catching.loop(), true) : null,
                scoped(node.child(3), outer.loop(), false));
    }

    /** The iterations of a loop, and the scope of its innermost variable. */
    private record Header(IterationsNode node, Scope scope) {}

    private Header header(Syntax loop, Scope outer, boolean alwaysNested) {
        List<Locals> locals = new ArrayList<>();
        List<AssignableNode> targets = new ArrayList<>();
        List<ExpressionNode> collections = new ArrayList<>();
        List<String> bound = new ArrayList<>();
        ExpressionNode condition = null;
        boolean nested = alwaysNested;
        Scope scope = outer;
        for (Syntax clause : loop.children()) {
            if (!clause.is(Kind.ITERATION)) {
                condition = translator.expression(clause, scope);
                break;
            }
            for (String name : bound) {
                nested |= clause.child(1).mentions(name);
            }
            collections.add(part(clause, 1, scope));
            scope = scope.loop();
            scope.declare(clause.child(0));
            bound.addAll(Scope.namesIn(clause.child(0)));
            locals.add(scope.locals());
            targets.add(translator.places().target(clause.child(0), scope));
        }
        return new Header(new IterationsNode(locals, targets, collections, condition, nested), scope);
    }

    /** The generator's loops from the one at {@code index} inward. */
    ExpressionNode comprehension(Syntax generator, int index, Scope outer) {
        Header header = header(generator.child(index), outer, false);
        boolean flatten = index + 1 < generator.size();
        ExpressionNode body = flatten
                ? comprehension(generator, index + 1, header.scope())
                : scoped(generator.child(0), header.scope().let(), true);
        return Translator.placed(generator, new ComprehensionNode(header.node(), body, flatten));
    }

    private ExpressionNode container(Syntax node, Scope outer) {
        boolean filtered = !node.child(0).children().getLast().is(Kind.ITERATION);
        Header header = header(node.child(0), outer, filtered);
        Scope scope = header.scope().let();
        Syntax key = node.derive(Kind.NAME, JumpMacros.KEY);
        scope.declare(key);
        return new ContainerNode(
                header.node(),
                scope.locals(),
                translator.variable(key, scope),
                scoped(node.child(1), scope.let(), true),
                node.value().equals(true),
                node.child(0).children().stream()
                        .filter(clause -> clause.is(Kind.ITERATION))
                        .map(clause -> clause.child(0).text())
                        .toList());
    }
}
