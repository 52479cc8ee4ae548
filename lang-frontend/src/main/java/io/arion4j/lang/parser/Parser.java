package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.parser.Token.Category;
import io.arion4j.lang.parser.Tokens.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses Julia's operators by precedence climbing. Operands, brackets and keywords have parsers of their own. */
public final class Parser {
    /** How deeply expressions and blocks may nest. */
    public static final int MAX_NESTING = 2000;

    private final Tokens tokens;
    private final BracketParser brackets;
    private final KeywordParser keywords;
    private final OperandParser operands;
    private int nesting;

    private Parser(String text, int start) {
        this.tokens = new Tokens(text, start);
        this.brackets = new BracketParser(this, tokens);
        this.keywords = new KeywordParser(this, tokens);
        this.operands = new OperandParser(text, this, tokens, brackets, keywords);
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

    Syntax assignment(boolean commas) {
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
        if (token.is(":") && tokens.inConditional()) {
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
        boolean outer = tokens.inConditional();
        tokens.setInConditional(true);
        Syntax consequence = expression();
        tokens.setInConditional(outer);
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
            return node(
                    Kind.CALL,
                    "",
                    first.start(),
                    List.of(name(takeOperator()).derive(Kind.NAME, "#interval"), first, binary(Precedence.RANGE)));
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
        Syntax base = operands.parse();
        if (tokens.at("^") || tokens.at(".^")) {
            return node(Kind.CHAIN, "", base.start(), List.of(base, name(takeOperator()), coefficient()));
        }
        if (tokens.at("->")) {
            takeOperator();
            return node(Kind.LAMBDA, "", base.start(), List.of(base, expression()));
        }
        return base;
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

    void ascend(int levels) {
        nesting -= levels;
    }

    void descend() {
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
