package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.parser.Token.Category;
import io.arion4j.lang.parser.Tokens.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses Julia's operators by precedence climbing. Brackets and keywords have parsers of their own. */
public final class Parser {
    /** How deeply expressions and blocks may nest. */
    public static final int MAX_NESTING = 2000;

    private final String text;
    private final Tokens tokens;
    private final BracketParser brackets;
    private final KeywordParser keywords;
    private int nesting;

    /** Between the {@code ?} and the {@code :} of a conditional, where a spaced colon is not a range. */
    private boolean inConditional;

    private Parser(String text, int start) {
        this.text = text;
        this.tokens = new Tokens(text, start);
        this.brackets = new BracketParser(this, tokens);
        this.keywords = new KeywordParser(this, tokens);
    }

    /**
     * The statements of a script, as a block.
     *
     * @throws SyntaxError at the first fault
     */
    public static Syntax parse(String text) {
        Parser parser = new Parser(text, 0);
        try {
            Syntax script = parser.keywords.block();
            if (parser.tokens.peek().category() != Category.END_OF_TEXT) {
                throw parser.tokens.unexpected("a statement");
            }
            return script;
        } catch (StackOverflowError e) {
            throw parser.tooDeep("too deeply for this thread's stack");
        }
    }

    /** The parenthesized expression that starts at an offset within a string. */
    static Syntax parseGroup(String text, int start) {
        return new Parser(text, start).brackets.parenthesized();
    }

    /** An expression in which commas make a tuple, as in {@code a, b = b, a}. */
    Syntax statement() {
        return assignment(tokens.layout() != Layout.FREE);
    }

    /** An expression that ends at a comma. */
    Syntax expression() {
        return assignment(false);
    }

    /** The target of a loop: an expression that ends at {@code in} or {@code =}. */
    Syntax target() {
        return binary(Precedence.COMPARISON);
    }

    private Syntax assignment(boolean commas) {
        Syntax left = binary(null);
        if (commas && tokens.at(",")) {
            List<Syntax> elements = new ArrayList<>(List.of(left));
            while (tokens.accept(",") && !tokens.at("=")) {
                tokens.skipNewlines();
                elements.add(binary(null));
            }
            left = node(Kind.TUPLE, "", left.start(), elements);
        }
        Token token = tokens.peek();
        if (token.category() != Category.OPERATOR || !token.text().endsWith("=")) {
            return left;
        }
        takeOperator();
        descend();
        Syntax right = assignment(commas);
        nesting--;
        String operator = token.text().substring(0, token.text().length() - 1);
        if (operator.isEmpty()) {
            return node(isSignature(left) ? Kind.FUNCTION : Kind.ASSIGN, "", left.start(), List.of(left, right));
        }
        return node(Kind.UPDATE, operator, left.start(), List.of(left, right));
    }

    private static boolean isSignature(Syntax left) {
        return left.is(Kind.CALL)
                || left.is(Kind.WHERE)
                || (left.is(Kind.TYPED) && left.child(0).is(Kind.CALL));
    }

    /** Parses operators that bind tighter than {@code floor}. */
    private Syntax binary(@Nullable Precedence floor) {
        Syntax left = coefficient();
        int outer = nesting;
        for (Precedence level = nextOperator();
                level != null && (floor == null || level.compareTo(floor) > 0);
                level = nextOperator()) {
            descend();
            left = switch (level) {
                case PAIR -> node(Kind.CHAIN, "", left.start(), List.of(left, name(takeOperator()), binary(null)));
                case CONDITIONAL -> conditional(left);
                case OR, AND -> logical(left, level);
                case RANGE -> range(left);
                case COMPARISON -> chain(Kind.COMPARISON, left, level);
                default -> chain(Kind.CHAIN, left, level);
            };
        }
        nesting = outer;
        return left;
    }

    private @Nullable Precedence nextOperator() {
        Token token = tokens.peek();
        Precedence level = Precedence.of(token);
        if (level == null || !token.spaced()) {
            return level;
        }
        if (token.is(":") && inConditional) {
            return null;
        }
        // In [1 -2] the sign starts a second element.
        boolean prefix = token.is("+") || token.is("-") || token.is(":");
        if (prefix && tokens.layout() == Layout.SPACED) {
            Token operand = tokens.peekSecond();
            return operand.spaced() || operand.category() == Category.NEWLINE ? level : null;
        }
        return level;
    }

    /** Takes an operator, after which the expression may go on on another line. */
    private Token takeOperator() {
        Token operator = tokens.next();
        tokens.skipNewlines();
        return operator;
    }

    private Syntax chain(Kind kind, Syntax first, Precedence level) {
        List<Syntax> parts = new ArrayList<>();
        parts.add(first);
        while (nextOperator() == level) {
            parts.add(name(takeOperator()));
            parts.add(binary(level));
        }
        return node(kind, "", first.start(), parts);
    }

    private Syntax logical(Syntax left, Precedence level) {
        Token operator = takeOperator();
        Syntax right = binary(level == Precedence.OR ? Precedence.CONDITIONAL : Precedence.OR);
        if (operator.text().startsWith(".")) {
            Syntax elementwise =
                    name(operator).derive(Kind.NAME, operator.text().substring(0, 2));
            return node(Kind.CHAIN, "", left.start(), List.of(left, elementwise, right));
        }
        return node(Kind.LOGICAL, operator.text(), left.start(), List.of(left, right));
    }

    private Syntax conditional(Syntax condition) {
        takeOperator();
        boolean outer = inConditional;
        inConditional = true;
        Syntax consequence = expression();
        inConditional = outer;
        tokens.skipNewlines();
        if (!tokens.at(":")) {
            throw tokens.unexpected("` : `, with its spaces,");
        }
        takeOperator();
        return node(Kind.IF, "", condition.start(), List.of(condition, consequence, expression()));
    }

    private Syntax range(Syntax first) {
        if (tokens.accept("...")) {
            return node(Kind.SPLAT, "", first.start(), List.of(first));
        }
        if (!tokens.at(":")) {
            throw SyntaxError.unsupported(
                    first.start(), tokens.peek().end(), "intervals written with ..", "write a range as a:b");
        }
        List<Syntax> parts = new ArrayList<>(List.of(first));
        while (parts.size() < 3 && tokens.at(":") && nextOperator() != null) {
            takeOperator();
            parts.add(binary(Precedence.RANGE));
        }
        return node(Kind.RANGE, "", first.start(), parts);
    }

    /** A product without a sign, as in {@code 2x}, {@code (a + b)c} and {@code x'y}. */
    private Syntax coefficient() {
        Syntax first = unary();
        if (!atJuxtaposedFactor()) {
            return first;
        }
        List<Syntax> parts = new ArrayList<>(List.of(first));
        while (atJuxtaposedFactor()) {
            parts.add(name(tokens.peek()).derive(Kind.NAME, "*"));
            parts.add(unary());
        }
        return node(Kind.CHAIN, "", first.start(), parts);
    }

    private boolean atJuxtaposedFactor() {
        Token before = tokens.previous();
        Token token = tokens.peek();
        if (token.spaced() || !(before.isNumber() || before.is(")") || before.is("]") || before.is("'"))) {
            return false;
        }
        return (token.category() == Category.NAME && Precedence.of(token) == null) || token.is("(") || token.is("√");
    }

    private Syntax unary() {
        descend();
        Syntax result = atPrefixOperator() ? prefixed() : power();
        nesting--;
        return result;
    }

    private boolean atPrefixOperator() {
        Token token = tokens.peek();
        if (token.category() != Category.OPERATOR) {
            return false;
        }
        return switch (Precedence.undotted(token.text())) {
            case "+", "-", "!", "~", "√", "∛", "<:" ->
                !tokens.peekSecond().is(",") && !tokens.peekSecond().is(")");
            default -> false;
        };
    }

    private Syntax prefixed() {
        Syntax operator = name(takeOperator());
        Syntax operand = unary();
        List<Syntax> parts = new ArrayList<>(List.of(operator));
        parts.addAll(operand.is(Kind.TUPLE) ? operand.children() : List.of(operand));
        return node(Kind.CALL, "", operator.start(), parts);
    }

    private Syntax power() {
        Syntax base = postfix();
        if (tokens.at("^") || tokens.at(".^")) {
            return node(Kind.CHAIN, "", base.start(), List.of(base, name(takeOperator()), coefficient()));
        }
        if (tokens.at("->")) {
            takeOperator();
            return node(Kind.LAMBDA, "", base.start(), List.of(base, expression()));
        }
        return base;
    }

    private Syntax postfix() {
        boolean number = tokens.peek().isNumber();
        Syntax result = atom();
        int outer = nesting;
        while (true) {
            Token token = tokens.peek();
            int start = result.start();
            if (tokens.accept("::")) {
                result = node(Kind.TYPED, "", start, List.of(result, typeName()));
            } else if (token.isName("where")) {
                tokens.next();
                result = node(Kind.WHERE, "", start, prepend(result, typeVariables()));
            } else if (token.is("do") && result.is(Kind.CALL)) {
                List<Syntax> parts = new ArrayList<>(result.children());
                parts.add(1, keywords.doBlock());
                result = node(Kind.CALL, "", start, parts);
            } else if (token.spaced() || number) {
                break;
            } else if (token.is("(")) {
                result = node(Kind.CALL, "", start, prepend(result, bracketed(")")));
            } else if (token.is("{")) {
                result = node(Kind.CURLY, "", start, prepend(result, bracketed("}")));
            } else if (token.is("[")) {
                result = node(Kind.INDEX, "", start, List.of(result, square(true)));
            } else if (tokens.accept("'")) {
                result = node(Kind.CALL, "", start, List.of(name(token), result));
            } else if (tokens.accept(".")) {
                result = member(result);
            } else {
                break;
            }
            descend();
        }
        nesting = outer;
        return result;
    }

    private Syntax typeName() {
        Syntax type = atom();
        while (tokens.accept(".")) {
            descend();
            type = member(type);
        }
        return tokens.at("{") ? node(Kind.CURLY, "", type.start(), prepend(type, bracketed("}"))) : type;
    }

    private List<Syntax> typeVariables() {
        if (tokens.at("{")) {
            return bracketed("}");
        }
        Syntax variable = atom();
        return List.of(
                tokens.at("<:")
                        ? node(
                                Kind.COMPARISON,
                                "",
                                variable.start(),
                                List.of(variable, name(tokens.next()), typeName()))
                        : variable);
    }

    private Syntax member(Syntax object) {
        Token token = tokens.peek();
        if (token.is("(")) {
            return node(Kind.BROADCAST, "", object.start(), prepend(object, bracketed(")")));
        }
        if (token.category() == Category.MACRO) {
            return macro();
        }
        if (token.is(":")) {
            throw SyntaxError.unsupported(object.start(), token.end(), "extending an operator", "define a function");
        }
        if (token.category() == Category.STRING) {
            return node(Kind.FIELD, StringParser.raw(text, tokens.next()), object.start(), List.of(object));
        }
        if (token.category() != Category.NAME && token.category() != Category.KEYWORD) {
            throw tokens.unexpected("a name after the dot");
        }
        return node(Kind.FIELD, tokens.next().text(), object.start(), List.of(object));
    }

    private List<Syntax> bracketed(String closer) {
        boolean outer = inConditional;
        inConditional = false;
        List<Syntax> arguments = BracketParser.withKeywords(brackets.list(closer));
        inConditional = outer;
        return arguments;
    }

    private Syntax square(boolean index) {
        boolean outer = inConditional;
        inConditional = false;
        Syntax result = brackets.square(index);
        inConditional = outer;
        return result;
    }

    private Syntax atom() {
        Token token = tokens.peek();
        return switch (token.category()) {
            case NAME -> nameOrPrefixedString();
            case INTEGER, FLOAT -> node(Kind.LITERAL, number(tokens.next()), token.start(), List.of());
            case CHARACTER -> node(Kind.LITERAL, tokens.next().text().charAt(0), token.start(), List.of());
            case STRING -> StringParser.parse(text, tokens.next());
            case MACRO -> macro();
            case KEYWORD -> keywords.parse();
            case OPERATOR -> operatorAsValue();
            default -> {
                if (token.is("[")) {
                    yield square(false);
                }
                if (token.is("{")) {
                    throw SyntaxError.unsupported(
                            token.start(), token.end(), "braces, as in indicator constraints", "write a list in [ ]");
                }
                if (!token.is("(")) {
                    throw tokens.unexpected("an expression");
                }
                boolean outer = inConditional;
                inConditional = false;
                Syntax group = brackets.parenthesized();
                inConditional = outer;
                yield group;
            }
        };
    }

    private Syntax nameOrPrefixedString() {
        Token name = tokens.next();
        if (tokens.peek().category() != Category.STRING || tokens.peek().spaced()) {
            return name(name);
        }
        Token string = tokens.next();
        if (!name.isName("raw") && !name.isName("L")) {
            throw SyntaxError.unsupported(name.start(), string.end(), name.text() + "\"...\" strings", "");
        }
        return node(Kind.LITERAL, StringParser.raw(text, string), name.start(), List.of());
    }

    /** An integer too large for Int64 is read as a float, and a Float32 literal is widened. */
    private static Object number(Token token) {
        String digits = token.text();
        if (token.category() == Category.INTEGER) {
            try {
                return Long.parseLong(digits);
            } catch (NumberFormatException tooLarge) {
                // Falls through to a float.
            }
        }
        double value = digits.contains("f") ? Float.parseFloat(digits.replace('f', 'e')) : Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw new SyntaxError(token.start(), token.end(), "this number is too large for a float", "write Inf");
        }
        return value;
    }

    /** A symbol, or an operator that is passed or called as a function. */
    private Syntax operatorAsValue() {
        Token operator = tokens.peek();
        Token after = tokens.peekSecond();
        boolean attached = !after.spaced();
        if (operator.is("$") || (operator.is(":") && attached && after.is("("))) {
            throw SyntaxError.unsupported(
                    operator.start(), operator.end(), "quoted expressions and $", "write the expression itself");
        }
        if (operator.is(":")
                && attached
                && (after.category() == Category.NAME
                        || after.category() == Category.OPERATOR
                        || (after.category() == Category.KEYWORD && !tokens.inIndex()))) {
            tokens.next();
            return node(Kind.SYMBOL, tokens.next().text(), operator.start(), List.of());
        }
        if (operator.is("::")) {
            return name(operator).derive(Kind.NAME, "_");
        }
        if (after.is(",") || after.is(")") || after.is("]") || after.is(";") || (attached && after.is("("))) {
            return name(tokens.next());
        }
        throw tokens.unexpected("an expression");
    }

    private Syntax macro() {
        Token name = tokens.next();
        if (tokens.at("(") && !tokens.peek().spaced()) {
            return node(Kind.MACRO, name.text(), name.start(), brackets.list(")"));
        }
        Layout outer = tokens.layout();
        tokens.setLayout(Layout.SPACED);
        List<Syntax> arguments = new ArrayList<>();
        while (!tokens.atBoundary() && !(tokens.at("for") && outer != Layout.STATEMENTS)) {
            arguments.add(assignment(outer == Layout.STATEMENTS));
        }
        tokens.setLayout(outer);
        return node(Kind.MACRO, name.text(), name.start(), arguments);
    }

    /** A node from {@code start} to the end of the last token taken. */
    Syntax node(Kind kind, Object value, int start, List<Syntax> children) {
        return new Syntax(kind, value, children, start, Math.max(start, tokens.end()));
    }

    static Syntax name(Token token) {
        return new Syntax(Kind.NAME, token.text(), List.of(), token.start(), token.end());
    }

    static List<Syntax> prepend(Syntax first, List<Syntax> rest) {
        List<Syntax> all = new ArrayList<>(rest.size() + 1);
        all.add(first);
        all.addAll(rest);
        return all;
    }

    private void descend() {
        if (++nesting > MAX_NESTING) {
            throw tooDeep("more than " + MAX_NESTING + " deep");
        }
    }

    private SyntaxError tooDeep(String how) {
        Token last = tokens.previous();
        return new SyntaxError(
                last.start(), last.end(), "expressions are nested " + how, "give the inner parts names of their own");
    }
}
