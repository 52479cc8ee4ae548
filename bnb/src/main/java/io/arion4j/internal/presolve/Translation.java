package io.arion4j.internal.presolve;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.kernels.operator.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Restates a problem as a {@link Draft}: a minimization over terms, with a row for each function's domain. */
final class Translation {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Draft draft;
    private final Terms terms;
    private final Map<Expr, Term> translated = new HashMap<>();
    private final List<Draft.Row> domains = new ArrayList<>();
    private final Powers powers;

    Translation(Problem problem, Options options, BooleanSupplier mustStop) {
        terms = new Terms(problem.variables(), options.uses(CoefficientTightening.SWITCH), mustStop);
        draft = new Draft(terms);
        powers = new Powers(draft, domains);
        for (int j = 0; j < draft.variableCount(); j++) {
            declare(j, problem.variables().get(j));
        }
        for (Expr expr : ExprGraph.inOrder(problem.expressions())) {
            if (!expr.isConstant()) {
                translated.put(expr, translate(expr));
            }
        }
        draft.objective = terms.scaled(termOf(problem.objective()), problem.maximize() ? -1 : 1);
        for (Problem.Constraint constraint : problem.constraints()) {
            if (Double.isNaN(constraint.lower()) || Double.isNaN(constraint.upper())) {
                throw new ModelException("a constraint has a bound that is NaN");
            }
            draft.rows.add(new Draft.Row(termOf(constraint.body()), constraint.lower(), constraint.upper()));
        }
    }

    /** The draft, without the rows that state domains. */
    Draft draft() {
        return draft;
    }

    List<Draft.Row> domains() {
        return domains;
    }

    /** The bases that are held at 0 or above, since their exponent is neither constant nor whole. */
    List<Term> confinedBases() {
        return powers.confinedBases;
    }

    private void declare(int index, Problem.Variable variable) {
        if (Double.isNaN(variable.lower()) || Double.isNaN(variable.upper())) {
            throw new ModelException("the variable " + variable.name() + " has a bound that is NaN");
        }
        if (translated.put(variable.symbol(), terms.variable(index)) != null) {
            throw new ModelException("the variable " + variable.name() + " is listed twice");
        }
        // An integer's bound of 0.3 / 0.1 means 3.
        double noise = variable.integer() ? 1e-9 : 0;
        draft.lower[index] = variable.lower() - noise;
        draft.upper[index] = variable.upper() + noise;
        draft.integer[index] = variable.integer();
    }

    private Term termOf(Expr expr) {
        Term term = expr.isConstant() ? terms.constant(expr.value()) : translated.get(expr);
        if (term == null) {
            throw new ModelException("the variable " + expr.name() + " does not belong to this model");
        }
        return term;
    }

    private Term translate(Expr expr) {
        Expr first = expr.operands().isEmpty() ? expr : expr.operands().getFirst();
        Expr last = expr.operands().isEmpty() ? expr : expr.operands().getLast();
        return switch (expr.kind()) {
            case CONSTANT, VARIABLE -> termOf(expr);
            case ADD -> terms.sum(new Sum().add(termOf(first), 1).add(termOf(last), 1));
            case SUBTRACT -> terms.sum(new Sum().add(termOf(first), 1).add(termOf(last), -1));
            case NEGATE -> terms.scaled(termOf(first), -1);
            case MULTIPLY -> terms.times(termOf(first), termOf(last));
            case DIVIDE -> {
                guard(terms.power(termOf(last), -1));
                yield terms.product(List.of(termOf(first), termOf(last)), List.of(1.0, -1.0));
            }
            case POWER ->
                last.isConstant()
                        ? power(termOf(first), termOf(last).offset)
                        : powers.power(termOf(first), termOf(last));
            case MIN -> extremum(Term.Kind.MIN, first, last, INF);
            case MAX -> extremum(Term.Kind.MAX, first, last, -INF);
            case CURVE -> curve(expr.curve(), termOf(first));
        };
    }

    private Term extremum(Term.Kind kind, Expr a, Expr b, double neutral) {
        if (a.isConstant() && a.value() == neutral) {
            return termOf(b);
        }
        return b.isConstant() && b.value() == neutral ? termOf(a) : terms.extremum(kind, termOf(a), termOf(b));
    }

    private Term power(Term base, double exponent) {
        if (!Terms.isWhole(exponent)) {
            domains.add(new Draft.Row(base, 0, INF));
        }
        Term power = terms.power(base, exponent);
        return exponent < 0 ? guard(power) : power;
    }

    private Term guard(Term singular) {
        if (!singular.isConstant()) {
            domains.add(Poles.guard(singular));
        }
        return singular;
    }

    private Term curve(Curve curve, Term operand) {
        double[] domain = new double[2];
        curve.preimage(-INF, INF, 0, -INF, INF, domain);
        Term result = terms.curve(curve, operand);
        if (Double.isFinite(domain[0]) || Double.isFinite(domain[1])) {
            domains.add(new Draft.Row(operand, domain[0], domain[1]));
            return guard(result);
        }
        return Double.isFinite(curve.value(0, 0)) ? result : guard(result);
    }
}
