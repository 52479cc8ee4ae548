package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Syntax.Kind;
import java.util.ArrayList;
import java.util.List;

/** Reads string literals: escapes, interpolation, and the indentation of triple-quoted text. */
final class StringParser {
    private static final String TRIPLE = "\"\"\"";
    private static final int MAX_INTERPOLATION_DEPTH = 50;

    private final String text;
    private final Token token;
    private final int end;
    private final int indent;
    private final List<Syntax> parts = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private int position;

    private StringParser(String text, Token token) {
        this.text = text;
        this.token = token;
        int quotes = closer(text, token.start()).length();
        this.position = token.start() + quotes;
        this.end = token.end() - quotes;
        this.indent = quotes == 1 ? 0 : commonIndent(text.substring(position, end + 1));
        if (quotes > 1 && isLineBreak(position)) {
            skipLineBreak();
        }
    }

    static Syntax parse(String text, Token token) {
        return new StringParser(text, token).parse();
    }

    /** The contents of a prefixed string such as {@code raw"..."}, in which only a quote can be escaped. */
    static String raw(String text, Token token) {
        int quotes = closer(text, token.start()).length();
        return text.substring(token.start() + quotes, token.end() - quotes).replace("\\\"", "\"");
    }

    /** The offset just past the string that opens at {@code start}. */
    static int skip(String text, int start, boolean raw) {
        return skip(text, start, raw, 0);
    }

    private static int skip(String text, int start, boolean raw, int nesting) {
        if (nesting > MAX_INTERPOLATION_DEPTH) {
            throw new SyntaxError(
                    start, start + 1, "strings are nested more than " + MAX_INTERPOLATION_DEPTH + " deep", "");
        }
        String closer = closer(text, start);
        int parentheses = 0;
        for (int i = start + closer.length(); i < text.length(); i++) {
            char c = text.charAt(i);
            if (parentheses > 0) {
                parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
                i = c == '"' ? skip(text, i, false, nesting + 1) - 1 : i;
            } else if (text.startsWith(closer, i)) {
                return i + closer.length();
            } else if (c == '\\') {
                i++;
            } else if (!raw && text.startsWith("$(", i)) {
                parentheses = 1;
                i++;
            }
        }
        throw new SyntaxError(start, start + 1, "this string is never closed", "end it with " + closer, true);
    }

    private static String closer(String text, int start) {
        return text.startsWith(TRIPLE, start) ? TRIPLE : text.charAt(start) == '“' ? "”" : "\"";
    }

    /** The character that the backslash at {@code start} and the one after it stand for. */
    static char escaped(String text, int start) {
        int index = "ntrabefv0\\\"'$`".indexOf(text.charAt(start + 1));
        if (index < 0) {
            throw new SyntaxError(
                    start, start + 2, "invalid escape sequence", "write a backslash as \\\\, or use / in paths");
        }
        return "\n\t\r\007\b\033\f\013\0\\\"'$`".charAt(index);
    }

    private Syntax parse() {
        while (position < end) {
            char c = text.charAt(position);
            if (c == '\\') {
                escape();
            } else if (c == '$') {
                interpolate();
            } else if (isLineBreak(position)) {
                pending.append('\n');
                skipLineBreak();
            } else {
                pending.append(c);
                position++;
            }
        }
        if (parts.isEmpty()) {
            return takePending();
        }
        parts.add(takePending());
        return Syntax.of(Kind.STRING, token.start(), token.end(), parts);
    }

    private void escape() {
        int most =
                switch (text.charAt(position + 1)) {
                    case 'x' -> 2;
                    case 'u' -> 4;
                    case 'U' -> 7;
                    default -> 0;
                };
        int first = position + 2;
        int last = first;
        while (last < Math.min(end, first + most) && Character.digit(text.charAt(last), 16) >= 0) {
            last++;
        }
        int code = last > first ? Integer.parseInt(text, first, last, 16) : -1;
        if (Character.isValidCodePoint(code)) {
            pending.appendCodePoint(code);
            position = last;
        } else if (isLineBreak(position + 1)) {
            position++;
            skipLineBreak();
            skipSpaces(Integer.MAX_VALUE);
        } else {
            pending.append(escaped(text, position));
            position += 2;
        }
    }

    private void interpolate() {
        parts.add(takePending());
        int start = position + 1;
        Syntax part;
        if (text.startsWith("(", start)) {
            part = Parser.parseGroup(text, start);
        } else if (start < end && Lexer.startsName(text.codePointAt(start))) {
            int stop = Lexer.endOfName(text, start);
            part = new Syntax(Kind.NAME, Lexer.normalized(text.substring(start, stop)), List.of(), start, stop);
        } else {
            throw new SyntaxError(
                    position, start, "a name or ( must follow $ in a string", "write a dollar sign as \\$");
        }
        parts.add(part);
        position = part.end();
    }

    private Syntax takePending() {
        Syntax literal = new Syntax(Kind.LITERAL, pending.toString(), List.of(), token.start(), token.end());
        pending.setLength(0);
        return literal;
    }

    private boolean isLineBreak(int offset) {
        return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    private void skipLineBreak() {
        position += text.startsWith("\r\n", position) ? 2 : 1;
        skipSpaces(indent);
    }

    private void skipSpaces(int most) {
        for (int i = 0; i < most && (text.charAt(position) == ' ' || text.charAt(position) == '\t'); i++) {
            position++;
        }
    }

    /** The least indentation of the lines after the first that are not blank; the closing quote counts as text. */
    private static int commonIndent(String body) {
        return body.lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
    }
}
