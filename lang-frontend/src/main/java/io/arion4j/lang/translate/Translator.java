package io.arion4j.lang.translate;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.nodes.ArgumentsNode;
import io.arion4j.lang.nodes.ArgumentsNode.Passing;
import io.arion4j.lang.nodes.CallNode;
import io.arion4j.lang.nodes.ChainNode;
import io.arion4j.lang.nodes.ComparisonNode;
import io.arion4j.lang.nodes.ConstantNode;
import io.arion4j.lang.nodes.ExpressionNode;
import io.arion4j.lang.nodes.FieldNode;
import io.arion4j.lang.nodes.GlobalNode;
import io.arion4j.lang.nodes.LocalNode;
import io.arion4j.lang.nodes.Locals;
import io.arion4j.lang.nodes.ModuleNode;
import io.arion4j.lang.nodes.MutableNode;
import io.arion4j.lang.nodes.RegisteredNode;
import io.arion4j.lang.nodes.ScriptRootNode;
import io.arion4j.lang.nodes.VariableNode;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Translates expressions. {@link ControlTranslator} and {@link FunctionTranslator} take the forms that open a scope. */
public final class Translator {

    private static final Pattern MUTATORS =
            Pattern.compile("add_to_expression!|drop_zeros!|\\.terms\\b|\\.constant\\b");

    final TruffleLanguage<?> language;
    final ArionContext context;
    final Source source;
    private final ControlTranslator control = new ControlTranslator(this);
    private final FunctionTranslator functions = new FunctionTranslator(this);
    private final PlaceTranslator places = new PlaceTranslator(this);
    private final boolean problemStyle;

    /** Whether the script may change expressions in place, so that each one that it computes needs an identity. */
    final boolean mutates;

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
                                ? places.index(node, scope)
                                : hidden("#typed", node, node.children(), scope);
                    case FIELD -> new FieldNode(expression(node.child(0), scope), node.text());
                    case ASSIGN, UPDATE -> places.assignment(node, scope);
                    case FUNCTION, LAMBDA -> functions.function(node, scope);
                    case STRUCT -> expression(TypeDefinition.expand(requireTopLevel(node, scope)), scope);
                    case MODULE -> module(requireTopLevel(node, scope), scope);
                    case BRACES ->
                        throw node.error(
                                "braces stand only in an indicator constraint, as z --> {x <= 1}",
                                "write a list in [ ]");
                    case UNQUOTE -> throw node.error("$ stands only in a string or a quoted expression", "");
                    case BLOCK, IF, LOGICAL, FOR, WHILE, LET, TRY, JUMP, DECLARATION, CONTAINER ->
                        control.translate(node, scope);
                    case WHERE -> throw node.unsupported("`where` outside a function's header", "");
                    case SPLAT ->
                        throw node.error("... can only spread the arguments of a call or the elements of a list", "");
                    case QUOTE, GROUP, KEYWORD, PARAMETERS, LOOP, ITERATION, MACRO ->
                        throw node.error("this cannot stand here", "");
                });
    }

    private static Syntax requireTopLevel(Syntax node, Scope scope) {
        if (!scope.isTopLevel()) {
            throw node.error("types and modules are defined at the top level", "");
        }
        return node;
    }

    private ExpressionNode module(Syntax node, Scope scope) {
        Globals names = context.globals().newModule(node.child(0).text());
        Globals outer = context.enterModule(names);
        try {
            return new ModuleNode(
                    names, outer.cell(node.child(0).text()), control.block(node.child(1), scope, new Locals(), false));
        } finally {
            context.enterModule(outer);
        }
    }

    private ExpressionNode computed(Syntax node, ExpressionNode value) {
        return mutates
                ? new MutableNode(
                        placed(node, value),
                        node.is(Kind.CHAIN) && !node.child(1).isName("|>")
                                ? MutableNode.Source.OPERATOR
                                : node.child(0).isName("@expression")
                                        ? MutableNode.Source.DECLARATION
                                        : MutableNode.Source.CALL)
                : value;
    }

    PlaceTranslator places() {
        return places;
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
        ExpressionNode edge = places.edge(name);
        if (edge != null) {
            return edge;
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

    static List<Syntax> elements(Syntax vector) {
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
}
