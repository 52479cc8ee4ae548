package io.arion4j.lang.translate;

import io.arion4j.lang.context.Globals;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Operator;

/** Finds the function that an operator stands for. Scripts cannot redefine operators, so this is done once. */
final class Operators {
    private Operators() {}

    /** Whether a name is an operator's, or one of the libraries' hidden functions such as {@code #tuple}. */
    static boolean isOperator(String name) {
        return "+-*/\\^%<>=!&|~:?.'$#@÷≈≉∈∉⊆∪∩√∛⋅×∘⊻⟂".indexOf(name.charAt(0)) >= 0;
    }

    static Object resolve(Syntax place, String name, Globals globals) {
        if (name.length() > 1 && name.charAt(0) == '.') {
            return new Broadcast(resolve(place, name.substring(1), globals));
        }
        Object function = Operator.named(name);
        function = function == null ? globals.builtin(name) : function;
        if (function == null) {
            throw place.unsupported("the operator " + name, name.equals("⟂") ? "it belongs in @constraint" : "");
        }
        return function;
    }
}
