package io.arion4j.lang.parser;

import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.parser.Tokens.Layout;
import java.util.ArrayList;
import java.util.List;

/** Parses what stands in brackets: arguments, tuples, generators, vectors and matrices. */
final class BracketParser {
    private final Parser parser;
    private final Tokens tokens;

    BracketParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** The items from the opening bracket to {@code closer}. Those after a semicolon are gathered in the last. */
    List<Syntax> list(String closer) {
        tokens.open(tokens.next(), Layout.FREE, tokens.inIndex());
        List<Syntax> items = items(closer);
        tokens.close(closer);
        return items;
    }

    private List<Syntax> items(String closer) {
        List<Syntax> items = new ArrayList<>();
        addItems(items, closer);
        if (tokens.at(";")) {
            int start = tokens.peek().start();
            List<Syntax> parameters = new ArrayList<>();
            while (tokens.accept(";")) {
                addItems(parameters, closer);
            }
            items.add(parser.node(Kind.PARAMETERS, "", start, parameters));
        }
        return items;
    }

    private void addItems(List<Syntax> items, String closer) {
        while (!tokens.at(closer) && !tokens.at(";")) {
            Syntax item = parser.expression();
            items.add(tokens.at("for") ? generator(item) : item);
            if (!tokens.accept(",")) {
                return;
            }
        }
    }

    /** The items of a call or a named tuple, with {@code name = value} and {@code ; name} read as keywords. */
    static List<Syntax> withKeywords(List<Syntax> items) {
        List<Syntax> result = new ArrayList<>(items.size());
        for (Syntax item : items) {
            if (item.is(Kind.PARAMETERS)) {
                result.add(item.withChildren(withKeywords(item.children())));
            } else if (item.is(Kind.ASSIGN) && item.child(0).is(Kind.NAME)) {
                result.add(item.derive(Kind.KEYWORD, item.child(0).text(), item.child(1)));
            } else {
                result.add(item);
            }
        }
        return result;
    }

    Syntax parenthesized() {
        int start = tokens.peek().start();
        tokens.open(tokens.next(), Layout.FREE, tokens.inIndex());
        List<Syntax> items = items(")");
        boolean comma = tokens.previous().is(",");
        tokens.close(")");
        if (items.size() == 1
                && !comma
                && !items.getFirst().is(Kind.PARAMETERS)
                && !items.getFirst().is(Kind.SPLAT)) {
            return parser.node(Kind.GROUP, "", start, items);
        }
        if (items.size() == 2 && items.getLast().is(Kind.PARAMETERS)) {
            return parser.node(
                    Kind.BLOCK,
                    "",
                    start,
                    Parser.prepend(items.getFirst(), items.getLast().children()));
        }
        return parser.node(Kind.TUPLE, "", start, withKeywords(items));
    }

    /** A vector, matrix or comprehension; {@code index} if it directly follows a value. */
    Syntax square(boolean index) {
        int start = tokens.peek().start();
        tokens.open(tokens.next(), Layout.SPACED, index || tokens.inIndex());
        tokens.skipNewlines();
        Kind kind = Kind.VECTOR;
        List<Syntax> items = new ArrayList<>();
        if (!tokens.at("]")) {
            Syntax first = parser.expression();
            boolean newRow = tokens.skipNewlines();
            if (tokens.at("for")) {
                kind = Kind.COMPREHENSION;
                tokens.setLayout(Layout.FREE);
                items.add(generator(first));
            } else if (tokens.accept(",") || tokens.at("]")) {
                tokens.setLayout(Layout.FREE);
                items = Parser.prepend(first, items("]"));
            } else {
                kind = Kind.MATRIX;
                items = rows(first, newRow);
            }
        }
        tokens.close("]");
        return parser.node(kind, "", start, items);
    }

    private List<Syntax> rows(Syntax first, boolean firstRowEnded) {
        List<Syntax> rows = new ArrayList<>();
        List<Syntax> row = new ArrayList<>(List.of(first));
        boolean ended = firstRowEnded;
        while (true) {
            ended |= tokens.skipNewlines();
            if (tokens.accept(";")) {
                ended = true;
                if (tokens.at(";")) {
                    throw SyntaxError.unsupported(
                            tokens.previous().start(), tokens.peek().end(), "concatenation with ;;", "use hcat");
                }
                continue;
            }
            if (ended || tokens.at("]")) {
                rows.add(Syntax.of(
                        Kind.ROW, row.getFirst().start(), row.getLast().end(), row));
                row = new ArrayList<>();
                ended = false;
            }
            if (tokens.at("]")) {
                return rows;
            }
            if (tokens.at(",")) {
                Token comma = tokens.peek();
                throw new SyntaxError(
                        comma.start(),
                        comma.end(),
                        "commas cannot be mixed with spaces, semicolons or new rows in [ ]",
                        "write a vector as [a, b, c] and a matrix as [a b; c d]");
            }
            if (!row.isEmpty() && !tokens.peek().spaced()) {
                throw tokens.unexpected("`]`");
            }
            row.add(parser.expression());
        }
    }

    private Syntax generator(Syntax body) {
        List<Syntax> parts = new ArrayList<>(List.of(body));
        while (tokens.at("for")) {
            int start = tokens.next().start();
            List<Syntax> loop = iterations(parser, tokens);
            if (tokens.accept("if")) {
                loop.add(parser.expression());
            }
            parts.add(parser.node(Kind.LOOP, "", start, loop));
        }
        return parser.node(Kind.GENERATOR, "", body.start(), parts);
    }

    /** Reads {@code i in a, j = b} after a {@code for}. */
    static List<Syntax> iterations(Parser parser, Tokens tokens) {
        List<Syntax> iterations = new ArrayList<>();
        do {
            tokens.skipNewlines();
            Syntax target = parser.target();
            if (!tokens.at("=") && !tokens.at("∈") && !tokens.peek().isName("in")) {
                throw tokens.unexpected("`in` or `=`");
            }
            tokens.next();
            tokens.skipNewlines();
            iterations.add(parser.node(Kind.ITERATION, "", target.start(), List.of(target, parser.expression())));
        } while (tokens.accept(",") && !tokens.at(")") && !tokens.at("]"));
        return iterations;
    }
}
