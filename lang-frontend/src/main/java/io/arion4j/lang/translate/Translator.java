package io.arion4j.lang.translate;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.nodes.ArgumentsNode;
import io.arion4j.lang.nodes.ArgumentsNode.Passing;
import io.arion4j.lang.nodes.AssignNode;
import io.arion4j.lang.nodes.AssignableNode;
import io.arion4j.lang.nodes.CallNode;
import io.arion4j.lang.nodes.ChainNode;
import io.arion4j.lang.nodes.ComparisonNode;
import io.arion4j.lang.nodes.ConstantNode;
import io.arion4j.lang.nodes.DestructureNode;
import io.arion4j.lang.nodes.EdgeNode;
import io.arion4j.lang.nodes.ExpressionNode;
import io.arion4j.lang.nodes.FieldNode;
import io.arion4j.lang.nodes.GlobalNode;
import io.arion4j.lang.nodes.IndexNode;
import io.arion4j.lang.nodes.LocalNode;
import io.arion4j.lang.nodes.Locals;
import io.arion4j.lang.nodes.MutableNode;
import io.arion4j.lang.nodes.RegisteredNode;
import io.arion4j.lang.nodes.ScriptRootNode;
import io.arion4j.lang.nodes.TypedNode;
import io.arion4j.lang.nodes.VariableNode;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Translates expressions. {@link ControlTranslator} and {@link FunctionTranslator} take the forms that open a scope. */
public final class Translator {
    /** The index whose {@code end} is meant. */
    private record Edge(int slot, int axis, int count) {}

    private static final Pattern MUTATORS = Pattern.compile("add_to_expression!|map_coefficients_inplace!");

    final TruffleLanguage<?> language;
    final ArionContext context;
    final Source source;
    private final ControlTranslator control = new ControlTranslator(this);
    private final FunctionTranslator functions = new FunctionTranslator(this);
    private final boolean problemStyle;

    /** Whether the script may change expressions in place, so that each one that it computes needs an identity. */
    private final boolean mutates;

    private @Nullable Edge edge;

    public Translator(TruffleLanguage<?> language, ArionContext context, Source source) {
        this.language = language;
        this.context = context;
        this.source = source;
        this.problemStyle = source.getCharacters().toString().contains("Problem(");
        this.mutates = context.isInteractive()
                || MUTATORS.matcher(source.getCharacters()).find();
    }

    /** The program of a script whose macros have been expanded. */
    public RootNode script(Syntax script, boolean forHost) {
        Scope scope = Scope.topLevel();
        ExpressionNode body = control.block(script, scope, new Locals(), context.isInteractive());
        return new ScriptRootNode(language, scope.slotCount(), source, body, forHost);
    }

    ExpressionNode expression(Syntax node, Scope scope) {
        if (node.is(Kind.GROUP)) {
            return expression(node.ungrouped(), scope);
        }
        return placed(
                node,
                switch (node.kind()) {
                    case LITERAL -> new ConstantNode(node.value());
                    case SYMBOL -> new ConstantNode(new Symbol(node.text()));
                    case NAME -> name(node, scope);
                    case REGISTERED ->
                        new RegisteredNode(
                                node.child(0).text(), Workspace.of(context), expression(node.child(0), scope));
                    case CALL, BROADCAST ->
                        computed(
                                node,
                                new CallNode(
                                        expression(node.child(0), scope),
                                        arguments(node.childrenFrom(1), scope),
                                        node.is(Kind.BROADCAST)));
                    case CHAIN -> computed(node, chain(node, scope));
                    case COMPARISON -> chain(node, scope);
                    case STRING -> hidden("#string", node, node.children(), scope);
                    case RANGE -> hidden("#range", node, node.children(), scope);
                    case TUPLE -> hidden("#tuple", node, node.children(), scope);
                    case CURLY -> hidden("#curly", node, node.children(), scope);
                    case TYPED -> hidden("#assert", node, node.children(), scope);
                    case VECTOR -> hidden("#vector", node, elements(node), scope);
                    case MATRIX -> hidden("#vcat", node, node.children(), scope);
                    case ROW ->
                        node.size() == 1 && !node.child(0).is(Kind.SPLAT)
                                ? expression(node.child(0), scope)
                                : hidden(node.size() == 1 ? "#vcat" : "#hcat", node, node.children(), scope);
                    case COMPREHENSION -> control.comprehension(node.child(0), 1, scope);
                    case GENERATOR -> expression(deferred(node), scope);
                    case INDEX ->
                        node.child(1).is(Kind.VECTOR)
                                ? index(node, scope)
                                : hidden("#typed", node, node.children(), scope);
                    case FIELD -> new FieldNode(expression(node.child(0), scope), node.text());
                    case ASSIGN, UPDATE -> assignment(node, scope);
                    case FUNCTION, LAMBDA -> functions.function(node, scope);
                    case STRUCT -> functions.struct(node, scope);
                    case BLOCK, IF, LOGICAL, FOR, WHILE, LET, TRY, JUMP, DECLARATION, CONTAINER ->
                        control.translate(node, scope);
                    case WHERE -> throw node.unsupported("`where` outside a function's header", "");
                    case SPLAT ->
                        throw node.error("... can only spread the arguments of a call or the elements of a list", "");
                    case GROUP, KEYWORD, PARAMETERS, LOOP, ITERATION, MACRO ->
                        throw node.error("this cannot stand here", "");
                });
    }

    private ExpressionNode computed(Syntax node, ExpressionNode value) {
        return mutates
                ? new MutableNode(
                        placed(node, value), node.is(Kind.CALL) && node.child(0).isName("@expression"))
                : value;
    }

    ControlTranslator control() {
        return control;
    }

    static <T extends ExpressionNode> T placed(Syntax syntax, T node) {
        node.setSpan(syntax.start(), syntax.end());
        return node;
    }

    private ExpressionNode name(Syntax node, Scope scope) {
        String name = node.text();
        if (edge != null && (name.equals("end") || name.equals("begin"))) {
            return new EdgeNode(edge.slot(), name.equals("end"), edge.axis(), edge.count());
        }
        return Operators.isOperator(name) && scope.resolve(name) < 0
                ? new ConstantNode(Operators.resolve(node, name, context.globals()))
                : variable(node, scope);
    }

    VariableNode variable(Syntax node, Scope scope) {
        int slot = scope.resolve(node.text());
        return placed(
                node,
                slot < 0
                        ? new GlobalNode(node.text(), context.globals(), problemStyle)
                        : new LocalNode(node.text(), slot, scope.isCaptured(slot)));
    }

    private ExpressionNode hidden(String function, Syntax place, List<Syntax> arguments, Scope scope) {
        return expression(place.call(function, arguments), scope);
    }

    /** A generator that is kept for later. Its outermost collections are evaluated at once. */
    private static Syntax deferred(Syntax generator) {
        List<Syntax> bindings = new ArrayList<>();
        List<Syntax> clauses = new ArrayList<>();
        List<String> bound = new ArrayList<>();
        for (Syntax clause : generator.child(1).children()) {
            if (!clause.is(Kind.ITERATION)) {
                clauses.add(clause);
                continue;
            }
            Syntax source = clause.child(1);
            if (bound.stream().noneMatch(clause.child(1)::mentions)) {
                source = source.derive(Kind.NAME, "#source" + bindings.size());
                bindings.add(source.derive(Kind.ASSIGN, "", source, clause.child(1)));
            }
            clauses.add(clause.withChildren(List.of(clause.child(0), source)));
            bound.addAll(Scope.namesIn(clause.child(0)));
        }
        List<Syntax> parts = new ArrayList<>(generator.children());
        parts.set(1, generator.child(1).withChildren(clauses));
        Syntax run = generator.derive(
                Kind.LAMBDA,
                "",
                generator.derive(Kind.TUPLE, ""),
                generator.derive(Kind.COMPREHENSION, "", generator.withChildren(parts)));
        return generator.derive(
                Kind.LET,
                "",
                generator.withChildren(bindings).as(Kind.TUPLE),
                generator.call("#generator", List.of(run)));
    }

    private static List<Syntax> elements(Syntax vector) {
        if (vector.size() == 0 || !vector.children().getLast().is(Kind.PARAMETERS)) {
            return vector.children();
        }
        if (vector.children().getLast().size() > 0) {
            throw vector.children()
                    .getLast()
                    .error("commas and semicolons cannot be mixed in [ ]", "write a matrix with spaces, as [a b; c d]");
        }
        return vector.children().subList(0, vector.size() - 1);
    }

    private ExpressionNode chain(Syntax node, Scope scope) {
        List<ExpressionNode> operands = new ArrayList<>(List.of(expression(node.child(0), scope)));
        List<Object> operators = new ArrayList<>();
        for (int i = 1; i < node.size(); i += 2) {
            String operator = node.child(i).text();
            Syntax operand = node.child(i + 1);
            operators.add(Operators.resolve(node.child(i), operator, context.globals()));
            operands.add(expression(operator.endsWith("^") ? exponent(operand) : operand, scope));
        }
        return node.is(Kind.CHAIN) ? new ChainNode(operands, operators) : new ComparisonNode(operands, operators);
    }

    /** A literal negative exponent makes a float, as in 10^(-6), where any other negative integer is an error. */
    private static Syntax exponent(Syntax exponent) {
        Syntax inner = exponent.ungrouped();
        return inner.is(Kind.CALL)
                        && inner.size() == 2
                        && inner.child(0).isName("-")
                        && inner.child(1).value() instanceof Long n
                        && n > 0
                ? inner.literal(-(double) n)
                : exponent;
    }

    private ArgumentsNode arguments(List<Syntax> items, Scope scope) {
        List<ExpressionNode> values = new ArrayList<>();
        List<Passing> passing = new ArrayList<>();
        for (Syntax item : items) {
            boolean afterSemicolon = item.is(Kind.PARAMETERS);
            for (Syntax part : afterSemicolon ? item.children() : List.of(item)) {
                boolean wrapped = part.is(Kind.KEYWORD) || part.is(Kind.SPLAT);
                boolean named = part.is(Kind.KEYWORD)
                        || (afterSemicolon && !part.simpleName().isEmpty());
                Syntax value = wrapped ? part.child(0) : part;
                // A generator that is an argument runs at once, which spares it a closure.
                values.add(expression(
                        value.is(Kind.GENERATOR) ? value.derive(Kind.COMPREHENSION, "", value) : value, scope));
                passing.add(
                        wrapped || afterSemicolon
                                ? new Passing(named || afterSemicolon, part.is(Kind.SPLAT), named ? part.text() : "")
                                : Passing.PLAIN);
            }
        }
        return new ArgumentsNode(values, passing);
    }

    private IndexNode index(Syntax node, Scope scope) {
        ExpressionNode collection = expression(node.child(0), scope);
        List<Syntax> indices = elements(node.child(1));
        int slot = node.child(1).mentions("end") || node.child(1).mentions("begin") ? scope.newSlot() : -1;
        List<ExpressionNode> values = new ArrayList<>();
        List<Passing> passing = new ArrayList<>();
        Edge outer = edge;
        for (Syntax index : indices) {
            edge = new Edge(slot, values.size(), indices.size());
            values.add(expression(index.is(Kind.SPLAT) ? index.child(0) : index, scope));
            passing.add(index.is(Kind.SPLAT) ? new Passing(false, true, "") : Passing.PLAIN);
        }
        edge = outer;
        return new IndexNode(
                collection,
                new ArgumentsNode(values, passing),
                slot,
                node.value().equals(true));
    }

    /** Translates a function's parts, in which an enclosing index's {@code end} means nothing. */
    <T> T outsideIndex(Supplier<T> translation) {
        Edge outer = edge;
        edge = null;
        T result = translation.get();
        edge = outer;
        return result;
    }

    private ExpressionNode assignment(Syntax node, Scope scope) {
        Syntax target = node.child(0);
        Syntax value = node.child(1);
        String operator = node.text();
        if (target.is(Kind.TYPED) && !target.child(0).is(Kind.NAME)) {
            value = value.call("convert", List.of(target.child(1), value));
        }
        Object function = operator.isEmpty()
                ? null
                : Operators.resolve(node, operator.startsWith(".") ? "#fill" : operator, context.globals());
        if (operator.startsWith(".") && operator.length() > 1) {
            value = node.call(operator, List.of(target, value));
        }
        if (mutates && function instanceof Operator plain) {
            function = (Callable) a -> MutableNode.mutable(plain.apply(a.get(0), a.get(1)), false);
        }
        return new AssignNode(target(target, scope), function, expression(value, scope));
    }

    AssignableNode target(Syntax node, Scope scope) {
        if (node.is(Kind.TYPED) && node.child(0).is(Kind.NAME)) {
            return placed(node, new TypedNode(variable(node.child(0), scope), expression(node.child(1), scope)));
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
            return placed(node, new DestructureNode(parts, rest));
        }
        if (expression(node, scope) instanceof AssignableNode assignable) {
            return assignable;
        }
        throw node.error("this cannot be assigned to", "to compare, write ==");
    }
}
