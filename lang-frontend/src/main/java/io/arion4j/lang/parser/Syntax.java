package io.arion4j.lang.parser;

import java.util.List;

/** A node of the syntax tree, spanning the text from {@code start} to {@code end}. Macros rewrite these trees. */
public record Syntax(Kind kind, Object value, List<Syntax> children, int start, int end) {
    /** Each comment lists the children. */
    public enum Kind {
        /** None; the value is a Long, Double, Boolean, Character or String. */
        LITERAL,
        /** None; the value is the name, which may be an operator's. */
        NAME,
        /** None; the value is the name after the colon. */
        SYMBOL,
        /** The parts of an interpolated string. */
        STRING,
        /** The expression in parentheses. */
        GROUP,
        /** Callee, arguments. */
        CALL,
        /** Callee, arguments. */
        BROADCAST,
        /** The argument; the value is its keyword. */
        KEYWORD,
        /** What follows a semicolon in a list. */
        PARAMETERS,
        /** The collection before {@code ...}. */
        SPLAT,
        /** Operands with operator names between them, applied from the left. Flat, as sums can be very long. */
        CHAIN,
        /** Operands with comparison operators between them. */
        COMPARISON,
        /** Left, right; the value is {@code &&} or {@code ||}. */
        LOGICAL,
        /** Start, perhaps a step, stop. */
        RANGE,
        /** Elements. */
        TUPLE,
        /** Elements. */
        VECTOR,
        /** Rows. */
        MATRIX,
        /** Elements. */
        ROW,
        /** A generator. */
        COMPREHENSION,
        /** What precedes the bracket; a vector, matrix or comprehension. The value is true for a view. */
        INDEX,
        /** The object; the value is the field's name. */
        FIELD,
        /** Type, parameters. */
        CURLY,
        /** Expression, type. */
        TYPED,
        /** Signature, type variables. */
        WHERE,
        /** Target, value. */
        ASSIGN,
        /** Target, value; the node's value is the operator of {@code +=} and the like, or {@code .} for {@code .=}. */
        UPDATE,
        /** Body, one or more loops. */
        GENERATOR,
        /** Iterations, perhaps followed by a condition. */
        LOOP,
        /** Target, collection. */
        ITERATION,
        /** Loop, body; the value tells whether the result is a plain array. Only JuMP's macros make these. */
        CONTAINER,
        /** A function's name in an {@code @NL} macro, where what {@code register} gave that name comes first. */
        REGISTERED,
        /** Statements. */
        BLOCK,
        /** Condition, consequence, perhaps an alternative. */
        IF,
        /** Loop, body. */
        FOR,
        /** Condition, body. */
        WHILE,
        /** Bindings, body. */
        LET,
        /** Body, the error's name or an empty block, handler, finalizer; the value tells whether there is a catch. */
        TRY,
        /** Signature, body. */
        FUNCTION,
        /** Parameters, body. */
        LAMBDA,
        /** Perhaps a result; the value is {@code return}, {@code break} or {@code continue}. */
        JUMP,
        /** Names or an assignment; the value is {@code global} or {@code local}. */
        DECLARATION,
        /** Name, fields and constructors; the value is {@code struct}, {@code mutable} or {@code abstract}. */
        STRUCT,
        /** Name, body. */
        MODULE,
        /** What stands in {@code { }}, which only an indicator constraint takes. */
        BRACES,
        /** The code within {@code :( )}. */
        QUOTE,
        /** The expression after {@code $}. */
        UNQUOTE,
        /** Arguments; the value is the name, with its {@code @}. */
        MACRO
    }

    public static Syntax of(Kind kind, int start, int end, List<Syntax> children) {
        return new Syntax(kind, "", children, start, end);
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean isName(String name) {
        return kind == Kind.NAME && value.equals(name);
    }

    public String text() {
        return value.toString();
    }

    public int size() {
        return children.size();
    }

    public Syntax child(int index) {
        return children.get(index);
    }

    public List<Syntax> childrenFrom(int index) {
        return children.subList(index, children.size());
    }

    /** The expression without the parentheses around it. */
    public Syntax ungrouped() {
        Syntax inner = this;
        while (inner.is(Kind.GROUP)) {
            inner = inner.child(0);
        }
        return inner;
    }

    /** The last part of a name that may be qualified, as in {@code JuMP.value}; otherwise the empty string. */
    public String simpleName() {
        return kind == Kind.NAME || kind == Kind.FIELD ? text() : "";
    }

    /** Whether the name occurs anywhere in this tree. */
    public boolean mentions(String name) {
        for (Syntax child : children) {
            if (child.mentions(name)) {
                return true;
            }
        }
        return isName(name);
    }

    public Syntax withChildren(List<Syntax> replaced) {
        return new Syntax(kind, value, replaced, start, end);
    }

    /** The same children as a node of another kind. */
    public Syntax as(Kind other) {
        return of(other, start, end, children);
    }

    /** A new node at the same place in the text. */
    public Syntax derive(Kind newKind, Object newValue, Syntax... newChildren) {
        return new Syntax(newKind, newValue, List.of(newChildren), start, end);
    }

    /** A call, at the same place in the text, of the function with the given name. */
    public Syntax call(String function, List<Syntax> arguments) {
        Syntax[] parts = new Syntax[arguments.size() + 1];
        parts[0] = derive(Kind.NAME, function);
        for (int i = 1; i < parts.length; i++) {
            parts[i] = arguments.get(i - 1);
        }
        return derive(Kind.CALL, "", parts);
    }

    public Syntax literal(Object constant) {
        return derive(Kind.LITERAL, constant);
    }

    public SyntaxError error(String cause, String fix) {
        return new SyntaxError(start, end, cause, fix);
    }

    public SyntaxError unsupported(String what, String fix) {
        return SyntaxError.unsupported(start, end, what, fix);
    }
}
