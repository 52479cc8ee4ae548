package io.arion4j.internal.ampl;

import io.arion4j.internal.formula.Deferred;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.formula.Formulation;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.ir.Evaluator;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Owns a comparison or a connective. Within a formula it is 1 where it holds and 0 elsewhere. As a logical constraint it is
 * stated by rows, which have the usual tolerance.
 */
enum NlLogic implements Deferred {
    OR,
    AND,
    NOT,
    LESS,
    AT_MOST,
    EQUAL,
    AT_LEAST,
    GREATER,
    UNEQUAL,
    EQUIVALENT,
    /** Its operands are a condition, what follows from it, and what follows otherwise. */
    IMPLIES;

    private static final double INF = Double.POSITIVE_INFINITY;

    @Override
    public Expr expand(List<Expr> operands, Enclosure box) {
        Expr a = operands.getFirst();
        Expr b = operands.getLast();
        return switch (this) {
            case OR -> operands.stream().reduce(Piecewise::or).orElseThrow();
            case AND -> operands.stream().reduce(Piecewise::and).orElseThrow();
            case NOT -> Piecewise.not(a);
            case LESS -> Piecewise.not(Piecewise.atMost(b, a));
            case AT_MOST -> Piecewise.atMost(a, b);
            case EQUAL -> Piecewise.equal(a, b);
            case AT_LEAST -> Piecewise.atMost(b, a);
            case GREATER -> Piecewise.not(Piecewise.atMost(a, b));
            case UNEQUAL -> Piecewise.not(Piecewise.equal(a, b));
            case EQUIVALENT -> Piecewise.choose(a, b, Piecewise.not(b), box);
            case IMPLIES -> Piecewise.choose(a, operands.get(1), b, box);
        };
    }

    /** Adds the logical constraints of a file to its problem. */
    record Requirements(Formulation rows, Expansion expansion, Set<Expr> binaries) {
        /** States that {@code claim} holds wherever {@code active}, which is 0 or 1, is 1. */
        void require(Expr active, Expr claim) {
            List<Expr> parts = claim.operands();
            switch (claim.owner() instanceof NlLogic logic ? logic : NOT) {
                case AND -> parts.forEach(part -> require(active, part));
                case OR -> {
                    Iterator<Expr> chosen = rows.oneOf(parts.size()).iterator();
                    parts.forEach(part -> require(both(active, chosen.next()), part));
                }
                case IMPLIES -> {
                    Expr condition = truth(parts.get(0));
                    require(both(active, condition), parts.get(1));
                    require(both(active, Piecewise.not(condition)), parts.get(2));
                }
                case AT_MOST -> rows.implies(active, difference(parts), -INF, 0);
                case AT_LEAST -> rows.implies(active, difference(parts), 0, INF);
                case EQUAL -> rows.implies(active, difference(parts), 0, 0);
                default -> rows.implies(active, truth(claim), 1, INF);
            }
        }

        private static Expr both(Expr active, Expr condition) {
            return active.isConstant() && active.value() == 1 ? condition : Piecewise.and(active, condition);
        }

        private Expr difference(List<Expr> sides) {
            return expansion.of(sides.getFirst()).minus(expansion.of(sides.getLast()));
        }

        /** A test of one binary variable is linear in it. */
        private Expr truth(Expr claim) {
            Expr formula = expansion.of(claim);
            List<Expr> symbols = ExprGraph.variablesOf(List.of(formula));
            if (symbols.size() != 1 || !binaries.contains(symbols.getFirst())) {
                return formula;
            }
            Evaluator test = new Evaluator(List.of(formula), symbols);
            double atZero = test.evaluate(new double[] {0})[0];
            double atOne = test.evaluate(new double[] {1})[0];
            return atZero + atOne != 1 ? formula : atOne == 1 ? symbols.getFirst() : Piecewise.not(symbols.getFirst());
        }
    }
}
