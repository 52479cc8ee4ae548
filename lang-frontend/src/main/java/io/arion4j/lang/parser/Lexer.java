package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Token.Category;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Reads tokens one at a time. It takes the look-alikes that word processors put for spaces, minus signs and quotes. */
final class Lexer {
    private static final Set<String> KEYWORDS = Set.of(
            "begin",
            "break",
            "catch",
            "const",
            "continue",
            "do",
            "else",
            "elseif",
            "end",
            "export",
            "false",
            "finally",
            "for",
            "function",
            "global",
            "if",
            "import",
            "let",
            "local",
            "macro",
            "module",
            "quote",
            "return",
            "struct",
            "true",
            "try",
            "using",
            "while");
    private static final Set<String> LONG_OPERATORS = Set.of(
            "===", "!==", "...", "-->", "==", "!=", "<=", ">=", "&&", "||", "->", "=>", "+=", "-=", "*=", "/=", "^=",
            "%=", "÷=", "|=", "&=", "::", ":=", "<:", ">:", "|>", "//", "<<", ">>", "**", "..");
    private static final String OPERATORS = "+-*/\\^%<>=!&|~:?.'$÷≤≥≠≈≉≡∈∉⊆∪∩√∛⋅·×∘⊻⟂⊥⇒";
    private static final String UNDOTTED = ".:?'$";
    private static final String MINUS_SIGNS = "−–‐‑﹣－";

    private final String text;
    private int position;
    private boolean afterValue;

    Lexer(String text, int position) {
        this.text = text;
        this.position = position;
    }

    Token next() {
        int before = position;
        skipBlanks();
        int start = position;
        boolean spaced = start > before || start == 0 || text.charAt(start - 1) == '\n';
        Token token = read(start, spaced);
        afterValue = switch (token.category()) {
            case NAME, INTEGER, FLOAT -> true;
            default -> token.is(")") || token.is("]") || token.is("}") || token.is("'") || token.is("end");
        };
        return token;
    }

    private Token read(int start, boolean spaced) {
        if (start == text.length()) {
            return new Token(Category.END_OF_TEXT, "", start, start, spaced);
        }
        int c = text.codePointAt(start);
        if (c == '\n' || c == '\r') {
            position += text.startsWith("\r\n", start) ? 2 : 1;
            return new Token(Category.NEWLINE, "", start, start, spaced);
        }
        if (isDigit(start) || (c == '.' && isDigit(start + 1))) {
            return number(start, spaced);
        }
        if (c == '"' || c == '“') {
            position = StringParser.skip(text, start, afterValue && !spaced);
            return new Token(Category.STRING, "", start, position, spaced);
        }
        if (c == '\'' && (spaced || !afterValue)) {
            return character(start, spaced);
        }
        if (c == '@') {
            return macro(start, spaced);
        }
        if (startsName(c)) {
            position = endOfName(text, start);
            String name = normalized(text.substring(start, position));
            return new Token(KEYWORDS.contains(name) ? Category.KEYWORD : Category.NAME, name, start, position, spaced);
        }
        if ("()[]{},;".indexOf(c) >= 0) {
            position++;
            return new Token(Category.PUNCTUATION, String.valueOf((char) c), start, position, spaced);
        }
        return operator(start, spaced);
    }

    private void skipBlanks() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (text.startsWith("#=", position)) {
                skipBlockComment();
            } else if (c == '#') {
                while (position < text.length() && at(position) != '\n' && at(position) != '\r') {
                    position++;
                }
            } else if (c == ' ' || c == '\t' || c == '\f' || c == 0x1A || (c > 127 && isInvisible(c))) {
                position++;
            } else {
                return;
            }
        }
    }

    private static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private void skipBlockComment() {
        int start = position;
        int depth = 0;
        do {
            if (position >= text.length()) {
                throw new SyntaxError(start, start + 2, "this comment is never closed", "end it with =#", true);
            }
            int change = text.startsWith("#=", position) ? 1 : text.startsWith("=#", position) ? -1 : 0;
            depth += change;
            position += change == 0 ? 1 : 2;
        } while (depth > 0);
    }

    private Token number(int start, boolean spaced) {
        if (at(start) == '0' && "xbo".indexOf(at(start + 1)) >= 0 && Character.digit(at(start + 2), 16) >= 0) {
            throw SyntaxError.unsupported(
                    start, endOfName(text, start), "unsigned literals", "write the number in decimal");
        }
        Category type = Category.INTEGER;
        skipDigits();
        if (at(position) == '.' && at(position + 1) != '.') {
            type = Category.FLOAT;
            position++;
            if ("+-*/^".indexOf(at(position)) >= 0) {
                throw new SyntaxError(
                        start,
                        position + 1,
                        "the dot could belong to the number or to the operator",
                        "put a space before or after the dot");
            }
            skipDigits();
        }
        int sign = at(position + 1) == '+' || at(position + 1) == '-' ? 1 : 0;
        if ("eEf".indexOf(at(position)) >= 0 && isDigit(position + 1 + sign)) {
            type = Category.FLOAT;
            position += 1 + sign;
            skipDigits();
        }
        if (at(position) == '.' && isDigit(position + 1)) {
            throw new SyntaxError(start, position + 2, "this is not a number", "group digits with _, as in 1_000.5");
        }
        StringBuilder digits = new StringBuilder();
        for (int i = start; i < position; i++) {
            if (at(i) != '_') {
                digits.append(at(i));
            }
        }
        return new Token(type, digits.toString(), start, position, spaced);
    }

    private void skipDigits() {
        while (isDigit(position) || (at(position) == '_' && isDigit(position + 1))) {
            position++;
        }
    }

    private Token character(int start, boolean spaced) {
        boolean escaped = at(start + 1) == '\\';
        position = start + (escaped ? 4 : 3);
        if (at(position - 1) != '\'') {
            throw new SyntaxError(
                    start, start + 1, "single quotes hold exactly one character", "put text in double quotes");
        }
        char c = escaped ? StringParser.escaped(text, start + 1) : text.charAt(start + 1);
        return new Token(Category.CHARACTER, String.valueOf(c), start, position, spaced);
    }

    /** Reads {@code @name}, {@code @.}, or {@code @Module.name} as {@code @name}. */
    private Token macro(int start, boolean spaced) {
        if (at(start + 1) == '.') {
            position += 2;
            return new Token(Category.MACRO, "@.", start, position, spaced);
        }
        int name;
        do {
            name = position + 1;
            position = endOfName(text, name);
        } while (at(position) == '.' && startsName(at(position + 1)));
        if (position == name) {
            throw new SyntaxError(start, start + 1, "a macro's name must follow @", "");
        }
        return new Token(Category.MACRO, "@" + text.substring(name, position), start, position, spaced);
    }

    private Token operator(int start, boolean spaced) {
        boolean dotted =
                at(start) == '.' && OPERATORS.indexOf(at(start + 1)) >= 0 && UNDOTTED.indexOf(at(start + 1)) < 0;
        int first = dotted ? start + 1 : start;
        if (OPERATORS.indexOf(at(first)) < 0) {
            throw strayCharacter(start);
        }
        String operator = "" + at(first) + at(first + 1) + at(first + 2);
        while (operator.length() > 1 && !LONG_OPERATORS.contains(operator)) {
            operator = operator.substring(0, operator.length() - 1);
        }
        position = first + operator.length();
        if (operator.equals("**")) {
            throw new SyntaxError(start, position, "** is not an operator in Julia", "write powers with ^");
        }
        operator = switch (operator) {
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "≠" -> "!=";
            case "≡" -> "===";
            case "·" -> "⋅";
            case "⊥" -> "⟂";
            case "⇒" -> "=>";
            default -> operator;
        };
        return new Token(Category.OPERATOR, dotted ? "." + operator : operator, start, position, spaced);
    }

    private SyntaxError strayCharacter(int start) {
        int c = text.codePointAt(start);
        int end = start + Character.charCount(c);
        if (c == '`') {
            return SyntaxError.unsupported(start, end, "external commands in backticks", "");
        }
        String shown = Character.isISOControl(c) ? "" : Character.toString(c) + " ";
        return new SyntaxError(
                start,
                end,
                String.format(Locale.ROOT, "the character %s(U+%04X) has no meaning here", shown, c),
                c == 0xFFFD
                        ? "it was lost when the file was saved; retype it and save as UTF-8"
                        : "retype or remove it");
    }

    /** The character at an offset, with any minus sign as a hyphen; NUL past the end. */
    private char at(int offset) {
        char c = offset < text.length() ? text.charAt(offset) : 0;
        return c > 127 && MINUS_SIGNS.indexOf(c) >= 0 ? '-' : c;
    }

    private boolean isDigit(int offset) {
        return at(offset) >= '0' && at(offset) <= '9';
    }

    static boolean startsName(int c) {
        return Character.isLetter(c)
                || c == '_'
                || (c > 127 && c != 0xFFFD && Character.getType(c) == Character.OTHER_SYMBOL)
                || (c > 127 && "∂∇∞∑∏∆".indexOf(c) >= 0);
    }

    static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            boolean bang = c == '!' && !text.startsWith("!=", end);
            if (!(startsName(c) || Character.isDigit(c) || bang || (c > 127 && isDecoration(c)))) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    /** Subscripts, superscripts, primes and accents. */
    private static boolean isDecoration(int c) {
        int type = Character.getType(c);
        return type == Character.OTHER_NUMBER || type == Character.NON_SPACING_MARK || "′″‴₊₋⁺⁻".indexOf(c) >= 0;
    }

    /** Julia compares names in composed form, and takes the micro sign for mu and the open e for epsilon. */
    static String normalized(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 127) {
                return Normalizer.normalize(name, Normalizer.Form.NFC)
                        .replace('µ', 'μ')
                        .replace('ɛ', 'ε');
            }
        }
        return name;
    }
}
