package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.parser.Token.Category;
import io.arion4j.lang.parser.Tokens.Layout;
import java.util.ArrayList;
import java.util.List;

/** Parses blocks, and the forms that start with a keyword. */
final class KeywordParser {
    private final Parser parser;
    private final Tokens tokens;

    KeywordParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Statements, up to a word that ends a block. */
    Syntax block() {
        int start = tokens.peek().start();
        List<Syntax> statements = new ArrayList<>();
        while (true) {
            if (tokens.skipNewlines() || tokens.accept(";")) {
                continue;
            }
            if (tokens.atEndOfBlock() || tokens.peek().category() == Category.END_OF_TEXT) {
                return parser.node(Kind.BLOCK, "", start, statements);
            }
            statements.add(parser.statement());
            if (!tokens.atBoundary()) {
                throw tokens.unexpected("the end of the statement");
            }
        }
    }

    Syntax parse() {
        Token word = tokens.peek();
        if (tokens.inIndex() && (word.is("end") || word.is("begin"))) {
            return Parser.name(tokens.next());
        }
        if (tokens.atEndOfBlock() || word.is("do")) {
            throw tokens.unexpected("an expression");
        }
        tokens.next();
        int start = word.start();
        return switch (word.text()) {
            case "true", "false" -> parser.node(Kind.LITERAL, word.is("true"), start, List.of());
            case "break", "continue" -> parser.node(Kind.JUMP, word.text(), start, List.of());
            case "return" ->
                parser.node(Kind.JUMP, "return", start, tokens.atBoundary() ? List.of() : List.of(parser.statement()));
            case "const" -> parser.statement();
            case "global", "local" -> parser.node(Kind.DECLARATION, word.text(), start, List.of(parser.statement()));
            case "using", "import" -> imports(start);
            case "begin", "if", "for", "while", "let", "try", "function", "module" -> compound(word);
            case "export" -> exports(start);
            default ->
                throw SyntaxError.unsupported(
                        start, word.end(), "`" + word.text() + "`", "write plain functions at the top level");
        };
    }

    private Syntax compound(Token word) {
        tokens.open(word, Layout.STATEMENTS, false);
        int start = word.start();
        Syntax result =
                switch (word.text()) {
                    case "if" -> conditional(start);
                    case "for" -> {
                        Syntax loop = parser.node(Kind.LOOP, "", start, BracketParser.iterations(parser, tokens));
                        yield parser.node(Kind.FOR, "", start, List.of(loop, block()));
                    }
                    case "while" -> parser.node(Kind.WHILE, "", start, List.of(parser.expression(), block()));
                    case "let" -> parser.node(Kind.LET, "", start, List.of(header(), block()));
                    case "try" -> attempt(start);
                    case "module" -> parser.node(Kind.MODULE, "", start, List.of(name(), block()));
                    case "function" -> {
                        Syntax signature = parser.target();
                        boolean anonymous = signature.is(Kind.TUPLE) || signature.is(Kind.GROUP);
                        yield parser.node(
                                anonymous ? Kind.LAMBDA : Kind.FUNCTION, "", start, List.of(signature, block()));
                    }
                    default -> block();
                };
        tokens.close("end");
        return parser.node(result.kind(), result.value(), start, result.children());
    }

    private Syntax conditional(int start) {
        List<Syntax> parts = new ArrayList<>(List.of(parser.expression(), block()));
        if (tokens.at("elseif")) {
            parts.add(conditional(tokens.next().start()));
        } else if (tokens.accept("else")) {
            if (tokens.at("if")) {
                throw new SyntaxError(
                        tokens.previous().start(), tokens.peek().end(), "`else if` is not Julia", "write `elseif`");
            }
            parts.add(block());
        }
        return parser.node(Kind.IF, "", start, parts);
    }

    private Syntax attempt(int start) {
        Syntax body = block();
        Syntax none = body.withChildren(List.of());
        boolean catches = tokens.accept("catch");
        Syntax name = catches
                        && tokens.peek().category() == Category.NAME
                        && !tokens.peekSecond().is("(")
                ? Parser.name(tokens.next())
                : none;
        Syntax handler = catches ? block() : none;
        Syntax finalizer = tokens.accept("finally") ? block() : none;
        return parser.node(Kind.TRY, catches, start, List.of(body, name, handler, finalizer));
    }

    /** The anonymous function of {@code do x ... end}. */
    Syntax doBlock() {
        Token word = tokens.next();
        tokens.open(word, Layout.STATEMENTS, false);
        List<Syntax> parts = List.of(header(), block());
        tokens.close("end");
        return parser.node(Kind.LAMBDA, "", word.start(), parts);
    }

    /** The list on the rest of the line after {@code let} or {@code do}. */
    private Syntax header() {
        int start = tokens.end();
        List<Syntax> items = new ArrayList<>();
        while (!tokens.atBoundary()) {
            items.add(parser.expression());
            if (!tokens.accept(",")) {
                break;
            }
            tokens.skipNewlines();
        }
        return parser.node(Kind.TUPLE, "", start, items);
    }

    boolean atStruct() {
        Token word = tokens.peek();
        return (word.isName("abstract") && tokens.peekSecond().isName("type"))
                || word.is("struct")
                || (word.isName("mutable") && tokens.peekSecond().is("struct"));
    }

    Syntax struct() {
        Token first = tokens.next();
        tokens.open(first.is("struct") ? first : tokens.next(), Layout.STATEMENTS, false);
        List<Syntax> parts = Parser.prepend(parser.expression(), block().children());
        tokens.close("end");
        return parser.node(Kind.STRUCT, first.text(), first.start(), parts);
    }

    /** Reads an import as calls of {@code #import(package, member, alias)}; member and alias may be empty. */
    private Syntax imports(int start) {
        List<Syntax> calls = new ArrayList<>();
        String from = "";
        do {
            tokens.skipNewlines();
            int first = tokens.peek().start();
            String name = path();
            if (from.isEmpty() && tokens.accept(":")) {
                tokens.skipNewlines();
                from = name;
                name = path();
            }
            String alias = "";
            if (tokens.peek().isName("as")) {
                tokens.next();
                alias = path();
            }
            Syntax place = parser.node(Kind.BLOCK, "", first, List.of());
            calls.add(place.call(
                    "#import",
                    List.of(
                            place.literal(from.isEmpty() ? name : from),
                            place.literal(from.isEmpty() ? "" : name),
                            place.literal(alias))));
        } while (tokens.accept(","));
        return parser.node(Kind.BLOCK, "", start, calls);
    }

    private Syntax name() {
        if (tokens.peek().category() != Category.NAME) {
            throw tokens.unexpected("a name");
        }
        return Parser.name(tokens.next());
    }

    private Syntax exports(int start) {
        List<Syntax> names = new ArrayList<>();
        do {
            tokens.skipNewlines();
            String name = path();
            names.add(parser.node(Kind.LITERAL, name, start, List.of()));
        } while (tokens.accept(","));
        return parser.node(Kind.BLOCK, "", start, List.of()).call("#export", names);
    }

    private String path() {
        StringBuilder dots = new StringBuilder();
        while (tokens.at(".") || tokens.at("..") || tokens.at("...")) {
            dots.append(tokens.next().text());
        }
        StringBuilder path = new StringBuilder();
        do {
            if (tokens.atBoundary()) {
                throw tokens.unexpected("a name");
            }
            path.append(path.isEmpty() ? "" : ".").append(tokens.next().text());
        } while (tokens.accept("."));
        return dots.append(path).toString();
    }
}
