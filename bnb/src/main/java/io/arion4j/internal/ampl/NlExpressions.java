package io.arion4j.internal.ampl;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads expressions, which are in prefix order and can be nested too deeply for recursion. */
final class NlExpressions {
    private static final int PIECEWISE_LINEAR = 64;

    private record Unfinished(NlOperator operator, int arity, List<Expr> operands) {}

    private final NlInput in;
    private final NlHeader header;
    private final ExprGraph graph = new ExprGraph();

    /** The variables, then the defined variables: subexpressions that have a number of their own. */
    private final @Nullable Expr[] numbered;

    private final Map<Integer, String> functionNames = new HashMap<>();

    NlExpressions(NlHeader header, List<String> variableNames) {
        this.in = header.body;
        this.header = header;
        numbered = new @Nullable Expr[header.variables + header.definedVariables];
        for (int i = 0; i < header.variables; i++) {
            numbered[i] = graph.variable(variableNames.get(i));
        }
    }

    Expr zero() {
        return graph.constant(0);
    }

    Expr numbered(int index) {
        Expr expression = numbered[index];
        if (expression == null) {
            throw in.error("v" + index + " is used before its definition");
        }
        return expression;
    }

    /** Reads the rest of a V segment. */
    void readDefinition() {
        int index = in.index(numbered.length, "defined variable");
        if (numbered[index] != null) {
            throw in.error("v" + index + " is defined twice");
        }
        int terms = in.count();
        in.integer(); // Where the definition is used.
        Expr linear = readLinear(terms);
        numbered[index] = sum(readNonlinear(), linear);
    }

    /** Reads the rest of an F segment. Declaring a function does no harm; calling it does. */
    void readFunction() {
        int index = in.index(header.functions, "function");
        in.integer(); // Whether it takes strings.
        in.integer(); // Its arity.
        functionNames.put(index, in.name());
    }

    /** Reads pairs of a variable and its coefficient. A zero marks a variable that occurs only in the nonlinear part. */
    Expr readLinear(int terms) {
        Expr total = zero();
        for (int i = 0; i < terms; i++) {
            in.nextRecord();
            Expr variable = numbered(in.index(numbered.length, "variable"));
            double coefficient = in.finiteNumber();
            if (coefficient != 0) {
                total = sum(total, coefficient == 1 ? variable : variable.times(coefficient));
            }
        }
        return total;
    }

    Expr readNonlinear() {
        Deque<Unfinished> unfinished = new ArrayDeque<>();
        while (true) {
            int key = in.key();
            if (key == 'o') {
                unfinished.push(readOperator());
                continue;
            }
            Expr value = readLeaf(key);
            while (!unfinished.isEmpty() && isCompletedBy(unfinished.getFirst(), value)) {
                Unfinished done = unfinished.pop();
                value = done.operator().build().apply(done.operands());
            }
            if (unfinished.isEmpty()) {
                return value;
            }
        }
    }

    /** a + b, leaving out a zero. */
    static Expr sum(Expr a, Expr b) {
        if (a.isConstant() && a.value() == 0) {
            return b;
        }
        return b.isConstant() && b.value() == 0 ? a : a.plus(b);
    }

    private static boolean isCompletedBy(Unfinished call, Expr operand) {
        call.operands().add(operand);
        return call.operands().size() == call.arity();
    }

    private Unfinished readOperator() {
        int code = in.integer();
        NlOperator operator =
                code == PIECEWISE_LINEAR ? NlOperator.piecewiseLinear(readOperandCount()) : NlOperator.of(code, in);
        int arity = operator.arity() == NlOperator.COUNTED ? readOperandCount() : operator.arity();
        return new Unfinished(operator, arity, new ArrayList<>());
    }

    private int readOperandCount() {
        in.nextRecord();
        int count = in.count();
        if (count == 0) {
            throw in.error("an operator has no operands");
        }
        return count;
    }

    private Expr readLeaf(int key) {
        return switch (key) {
            case 'n' -> graph.constant(in.finiteNumber());
            case 's' -> graph.constant(in.shortInteger());
            case 'l' -> graph.constant(in.integer());
            case 'v' -> numbered(in.index(numbered.length, "variable"));
            case 'f' ->
                throw in.error(
                        "the imported function " + functionNames.getOrDefault(in.integer(), "that is called here")
                                + " is not supported: a global solver needs its formula");
            case NlInput.END -> throw in.truncated();
            default -> throw in.error("expected an expression, not " + NlInput.describe(key));
        };
    }
}
