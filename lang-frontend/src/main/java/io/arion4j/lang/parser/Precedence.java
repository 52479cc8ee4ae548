package io.arion4j.lang.parser;

import org.jspecify.annotations.Nullable;

/** Julia's classes of binary operators, from the loosest to the tightest. Powers and coefficients bind tighter still. */
enum Precedence {
    PAIR,
    CONDITIONAL,
    OR,
    AND,
    COMPARISON,
    PIPE,
    RANGE,
    SUM,
    PRODUCT,
    RATIONAL,
    SHIFT;

    static @Nullable Precedence of(Token token) {
        if (token.isName("in") || token.isName("isa")) {
            return COMPARISON;
        }
        if (token.category() != Token.Category.OPERATOR) {
            return null;
        }
        return switch (undotted(token.text())) {
            case "=>", "-->", "~", ":=" -> PAIR;
            case "?" -> CONDITIONAL;
            case "||" -> OR;
            case "&&" -> AND;
            case "==", "!=", "===", "!==", "<", "<=", ">", ">=", "≈", "≉", "∈", "∉", "⊆", "<:", ">:", "⟂" -> COMPARISON;
            case "|>" -> PIPE;
            case ":", "..", "..." -> RANGE;
            case "+", "-", "|", "∪", "⊻" -> SUM;
            case "*", "/", "\\", "÷", "%", "&", "∩", "⋅", "×", "∘" -> PRODUCT;
            case "//" -> RATIONAL;
            case "<<", ">>" -> SHIFT;
            default -> null;
        };
    }

    static String undotted(String operator) {
        return operator.length() > 1 && operator.charAt(0) == '.' && operator.charAt(1) != '.'
                ? operator.substring(1)
                : operator;
    }
}
