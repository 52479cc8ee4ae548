package io.arion4j.lang.model;

import io.arion4j.internal.formula.DiscreteSets;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.formula.Formulation;
import io.arion4j.internal.formula.WholeParts;
import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.model.JumpVariable.Attribute;
import io.arion4j.lang.runtime.value.Show;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A model as the solver gets it.
 *
 * @param sources the constraint that each row comes from; the last rows may have none
 * @param objectives the members of a vector objective
 * @param stated how many of the variables, which come first, are the script's own
 * @param restsOnBounds whether some formula holds only within the bounds of the variables
 */
record Formulated(
        Problem problem, List<ConstraintRef> sources, List<Expr> objectives, int stated, boolean restsOnBounds)
        implements Wording {
    /** With each call expanded, each parameter's value in its place, and each set stated by rows. */
    static Formulated of(JumpModel model) {
        ExprGraph graph = model.workspace().graph();
        List<Expr> stated = model.expressions();
        Map<Expr, Interval> bounds = new HashMap<>();
        model.variables().forEach(variable -> bounds.put(variable.symbol(), variable.range()));

        WholeParts wholeParts = new WholeParts();
        List<Expr> expanded = new Expansion(
                        new Enclosure(symbol -> bounds.getOrDefault(symbol, Interval.of(0))).adding(wholeParts))
                .of(stated);
        List<Expr> used = new ArrayList<>(expanded);
        wholeParts.rows().forEach(row -> used.add(row.body()));
        model.checkVariables(
                used,
                wholeParts.variables().stream().map(Problem.Variable::symbol).toList(),
                "belongs to another model, or to Symbolics; declare it with @variable in this one");
        Map<Expr, Expr> constants = new HashMap<>(model.deleted());
        List<Problem.Variable> decisions = new ArrayList<>();
        for (JumpVariable variable : model.variables()) {
            if (variable.has(Attribute.PARAMETER_VALUE)) {
                constants.put(variable.symbol(), graph.constant(variable.get(Attribute.PARAMETER_VALUE)));
            } else {
                decisions.add(variable.stated());
            }
        }
        int own = decisions.size();
        decisions.addAll(wholeParts.variables());
        List<Expr> bodies = graph.substitute(used, constants);
        List<Expr> objectives = List.copyOf(
                bodies.subList(stated.size() - model.vectorObjective().size(), stated.size()));
        List<Problem.Constraint> rows = new ArrayList<>();
        for (JumpConstraint constraint : model.constraints()) {
            rows.add(new Problem.Constraint(
                    bodies.get(rows.size() + 1),
                    constraint.stated().lower(),
                    constraint.stated().upper()));
        }
        Problem plain = new Problem(decisions, bodies.getFirst(), model.maximizes(), rows);
        if (model.memberships().isEmpty() && own == decisions.size()) {
            return new Formulated(plain, List.copyOf(model.constraints()), objectives, own, !expanded.equals(stated));
        }
        Formulation formulation = new Formulation(plain);
        DiscreteSets discrete = new DiscreteSets(formulation);
        List<ConstraintRef> sources = new ArrayList<>(model.constraints());
        int next = rows.size() + 1;
        for (SetConstraint membership : model.memberships()) {
            membership.formulate(
                    bodies.subList(next, next + membership.members().size()), discrete);
            next += membership.members().size();
            sources.addAll(Collections.nCopies(formulation.rowCount() - sources.size(), membership));
        }
        next = stated.size();
        for (Problem.Constraint tie : wholeParts.rows()) {
            formulation.row(bodies.get(next++), tie.lower(), tie.upper());
        }
        return new Formulated(formulation.problem(), sources, objectives, own, true);
    }

    @Override
    public String row(int index) {
        if (index >= sources.size()) {
            return "the definition of a rounded value";
        }
        ConstraintRef source = sources.get(index);
        return source instanceof JumpConstraint row ? row.label() : Show.brief(source);
    }
}
