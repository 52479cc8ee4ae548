package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Token.Category;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The parser's place in the text, and the brackets and blocks that are open there. */
final class Tokens {
    /** How white space is read. */
    enum Layout {
        /** A newline ends a complete expression. */
        STATEMENTS,
        /** Newlines mean nothing, as in parentheses. */
        FREE,
        /** A space can separate expressions too, as in a matrix or after a macro's name. */
        SPACED
    }

    /** A bracket or block that is open. Within an index, {@code end} and {@code begin} are numbers. */
    private static final class Opening {
        final Token token;
        final boolean index;
        Layout layout;

        /** Between the {@code ?} and the {@code :} of a conditional, where a spaced colon is not a range. */
        boolean inConditional;

        Opening(Token token, Layout layout, boolean index) {
            this.token = token;
            this.layout = layout;
            this.index = index;
        }
    }

    private final String text;
    private final Lexer lexer;
    private final Deque<Opening> openings = new ArrayDeque<>();
    private Opening innermost;
    private Token previous;
    private @Nullable Token current;
    private @Nullable Token following;

    Tokens(String text, int start) {
        this.text = text;
        lexer = new Lexer(text, start);
        previous = new Token(Category.NEWLINE, "", start, start, false);
        innermost = new Opening(previous, Layout.STATEMENTS, false);
    }

    Token peek() {
        while (current == null || (current.category() == Category.NEWLINE && innermost.layout == Layout.FREE)) {
            current = following == null ? lexer.next() : following;
            following = null;
        }
        return current;
    }

    /** The token after the next, even if it is a newline. */
    Token peekSecond() {
        peek();
        if (following == null) {
            following = lexer.next();
        }
        return following;
    }

    Token next() {
        Token token = peek();
        current = null;
        if (token.category() != Category.NEWLINE) {
            previous = token;
        }
        return token;
    }

    /** The last token taken that is not a newline. */
    Token previous() {
        return previous;
    }

    int end() {
        return previous.end();
    }

    boolean at(String word) {
        return peek().is(word);
    }

    boolean accept(String word) {
        boolean found = at(word);
        if (found) {
            next();
        }
        return found;
    }

    /** Skips newlines, and tells whether there were any. */
    boolean skipNewlines() {
        boolean found = false;
        while (peek().category() == Category.NEWLINE) {
            next();
            found = true;
        }
        return found;
    }

    /** Whether the next token cannot start or continue an expression. */
    boolean atBoundary() {
        Token token = peek();
        return switch (token.category()) {
            case NEWLINE, END_OF_TEXT -> true;
            case PUNCTUATION -> !token.is("(") && !token.is("[") && !token.is("{");
            default -> atEndOfBlock();
        };
    }

    boolean atEndOfBlock() {
        return (at("end") && !inIndex()) || at("else") || at("elseif") || at("catch") || at("finally");
    }

    Layout layout() {
        return innermost.layout;
    }

    boolean inIndex() {
        return innermost.index;
    }

    void open(Token token, Layout layout, boolean index) {
        openings.push(innermost);
        innermost = new Opening(token, layout, index);
    }

    /** Changes how white space is read within the innermost bracket or block. */
    void setLayout(Layout layout) {
        innermost.layout = layout;
    }

    boolean inConditional() {
        return innermost.inConditional;
    }

    void setInConditional(boolean value) {
        innermost.inConditional = value;
    }

    /** Takes the word that closes the innermost bracket or block. */
    void close(String word) {
        if (!at(word)) {
            throw unexpected("`" + word + "`");
        }
        next();
        innermost = openings.pop();
    }

    SyntaxError unexpected(String expected) {
        Token found = peek();
        Token opener = innermost.token;
        boolean exhausted = found.category() == Category.END_OF_TEXT;
        if (exhausted && !openings.isEmpty()) {
            String closer = opener.is("(") ? ")" : opener.is("[") ? "]" : opener.is("{") ? "}" : "end";
            return new SyntaxError(
                    opener.start(),
                    opener.end(),
                    "this " + opener.describe() + " is never closed",
                    "add `" + closer + "`",
                    true);
        }
        Token place = exhausted ? previous : found;
        return new SyntaxError(
                place.start(),
                place.end(),
                "expected " + expected + " but found " + found.describe(),
                likelyFix(found),
                exhausted);
    }

    private String likelyFix(Token found) {
        boolean operand = found.category() == Category.NAME || found.isNumber() || found.is("(");
        if (previous.category() == Category.NAME && found.is("(")) {
            return "remove the space before `(`";
        }
        if (innermost.layout == Layout.FREE && (operand || found.category() == Category.MACRO)) {
            int opened = innermost.token.start();
            boolean earlierLine = text.lastIndexOf('\n', found.start()) > opened;
            return earlierLine
                    ? "close the " + innermost.token.describe() + " of line "
                            + text.substring(0, opened + 1).lines().count() + ", or add an operator or a comma"
                    : "an operator or a comma is missing before it";
        }
        if (found.is(")") || found.is("]") || found.is("end")) {
            return "check that brackets and blocks match";
        }
        return operand ? "an operator such as * may be missing; a comment starts with #" : "";
    }
}
