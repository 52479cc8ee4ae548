package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.parser.Token.Category;
import io.arion4j.lang.parser.Tokens.Layout;
import java.util.ArrayList;
import java.util.List;

/** Parses what operators apply to: a name, a literal or a macro call, with the calls, indices and fields after it. */
final class OperandParser {
    private final String text;
    private final Parser parser;
    private final Tokens tokens;
    private final BracketParser brackets;
    private final KeywordParser keywords;

    OperandParser(String text, Parser parser, Tokens tokens, BracketParser brackets, KeywordParser keywords) {
        this.text = text;
        this.parser = parser;
        this.tokens = tokens;
        this.brackets = brackets;
        this.keywords = keywords;
    }

    Syntax parse() {
        boolean number = tokens.peek().isNumber();
        Syntax result = atom();
        int depth = 0;
        while (true) {
            Token token = tokens.peek();
            int start = result.start();
            if (tokens.accept("::")) {
                result = parser.node(Kind.TYPED, "", start, List.of(result, typeName()));
            } else if (token.isName("where")) {
                tokens.next();
                result = parser.node(Kind.WHERE, "", start, Parser.prepend(result, typeVariables()));
            } else if (token.is("do") && result.is(Kind.CALL)) {
                List<Syntax> parts = new ArrayList<>(result.children());
                parts.add(1, keywords.doBlock());
                result = parser.node(Kind.CALL, "", start, parts);
            } else if (token.spaced() || number) {
                break;
            } else if (token.is("(")) {
                result = parser.node(Kind.CALL, "", start, Parser.prepend(result, bracketed(")")));
            } else if (token.is("{")) {
                result = parser.node(Kind.CURLY, "", start, Parser.prepend(result, bracketed("}")));
            } else if (token.is("[")) {
                result = parser.node(Kind.INDEX, "", start, List.of(result, brackets.square(true)));
            } else if (tokens.accept("'")) {
                result = parser.node(Kind.CALL, "", start, List.of(Parser.name(token), result));
            } else if (tokens.accept(".")) {
                result = member(result);
            } else {
                break;
            }
            parser.descend();
            depth++;
        }
        parser.ascend(depth);
        return result;
    }

    private Syntax typeName() {
        Syntax type = atom();
        while (tokens.accept(".")) {
            type = member(type);
        }
        return tokens.at("{") ? parser.node(Kind.CURLY, "", type.start(), Parser.prepend(type, bracketed("}"))) : type;
    }

    private List<Syntax> typeVariables() {
        if (tokens.at("{")) {
            return bracketed("}");
        }
        Syntax variable = atom();
        return List.of(
                tokens.at("<:")
                        ? parser.node(
                                Kind.COMPARISON,
                                "",
                                variable.start(),
                                List.of(variable, Parser.name(tokens.next()), typeName()))
                        : variable);
    }

    private Syntax member(Syntax object) {
        Token token = tokens.peek();
        if (token.is("(")) {
            return parser.node(Kind.BROADCAST, "", object.start(), Parser.prepend(object, bracketed(")")));
        }
        if (token.category() == Category.MACRO) {
            return macro();
        }
        if (token.is(":")) {
            throw SyntaxError.unsupported(object.start(), token.end(), "extending an operator", "define a function");
        }
        if (token.category() == Category.STRING) {
            return parser.node(Kind.FIELD, StringParser.raw(text, tokens.next()), object.start(), List.of(object));
        }
        if (token.category() != Category.NAME && token.category() != Category.KEYWORD) {
            throw tokens.unexpected("a name after the dot");
        }
        return parser.node(Kind.FIELD, tokens.next().text(), object.start(), List.of(object));
    }

    private List<Syntax> bracketed(String closer) {
        return BracketParser.withKeywords(brackets.list(closer));
    }

    private Syntax atom() {
        if (keywords.atStruct()) {
            return keywords.struct();
        }
        Token token = tokens.peek();
        return switch (token.category()) {
            case NAME -> nameOrPrefixedString();
            case INTEGER, FLOAT -> parser.node(Kind.LITERAL, number(tokens.next()), token.start(), List.of());
            case CHARACTER -> parser.node(Kind.LITERAL, tokens.next().text().charAt(0), token.start(), List.of());
            case STRING -> StringParser.parse(text, tokens.next());
            case MACRO -> macro();
            case KEYWORD -> keywords.parse();
            case OPERATOR -> operatorAsValue();
            default -> {
                if (token.is("[")) {
                    yield brackets.square(false);
                }
                if (token.is("{")) {
                    List<Syntax> items = brackets.list("}");
                    yield parser.node(Kind.BRACES, "", token.start(), items);
                }
                if (!token.is("(")) {
                    throw tokens.unexpected("an expression");
                }
                yield brackets.parenthesized();
            }
        };
    }

    private Syntax nameOrPrefixedString() {
        Token name = tokens.next();
        if (tokens.peek().category() != Category.STRING || tokens.peek().spaced()) {
            return Parser.name(name);
        }
        Token string = tokens.next();
        if (!name.isName("raw") && !name.isName("L")) {
            throw SyntaxError.unsupported(name.start(), string.end(), name.text() + "\"...\" strings", "");
        }
        return parser.node(Kind.LITERAL, StringParser.raw(text, string), name.start(), List.of());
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
            tokens.next();
            parser.descend();
            Syntax inner = atom();
            parser.ascend(1);
            return parser.node(operator.is("$") ? Kind.UNQUOTE : Kind.QUOTE, "", operator.start(), List.of(inner));
        }
        if (operator.is(":")
                && attached
                && (after.category() == Category.NAME
                        || after.category() == Category.OPERATOR
                        || (after.category() == Category.KEYWORD && !tokens.inIndex()))) {
            tokens.next();
            return parser.node(Kind.SYMBOL, tokens.next().text(), operator.start(), List.of());
        }
        if (operator.is("::")) {
            return Parser.name(operator).derive(Kind.NAME, "_");
        }
        if (after.is(",")
                || after.is("}")
                || after.is(")")
                || after.is("]")
                || after.is(";")
                || (attached && after.is("("))) {
            return Parser.name(tokens.next());
        }
        throw tokens.unexpected("an expression");
    }

    private Syntax macro() {
        Token name = tokens.next();
        if (tokens.at("(") && !tokens.peek().spaced()) {
            return parser.node(Kind.MACRO, name.text(), name.start(), brackets.list(")"));
        }
        Layout outer = tokens.layout();
        tokens.setLayout(Layout.SPACED);
        List<Syntax> arguments = new ArrayList<>();
        while (!tokens.atBoundary() && !(tokens.at("for") && outer != Layout.STATEMENTS)) {
            arguments.add(parser.assignment(outer == Layout.STATEMENTS));
        }
        tokens.setLayout(outer);
        return parser.node(Kind.MACRO, name.text(), name.start(), arguments);
    }
}
