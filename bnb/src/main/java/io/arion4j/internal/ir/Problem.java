package io.arion4j.internal.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An optimization problem as the user stated it. Missing bounds are infinite. */
public record Problem(List<Variable> variables, Expr objective, boolean maximize, List<Constraint> constraints) {
    /** A decision variable; {@code start} is NaN if the user gave no starting value. */
    public record Variable(Expr symbol, double lower, double upper, boolean integer, double start) {
        public Variable(Expr symbol, double lower, double upper) {
            this(symbol, lower, upper, false, Double.NaN);
        }

        public String name() {
            return symbol.name();
        }
    }

    /** lower ≤ body ≤ upper. */
    public record Constraint(Expr body, double lower, double upper) {}

    public Problem {
        variables = List.copyOf(variables);
        constraints = List.copyOf(constraints);
    }

    /** The objective, then the body of each constraint. */
    public List<Expr> expressions() {
        List<Expr> expressions = new ArrayList<>();
        expressions.add(objective);
        for (Constraint constraint : constraints) {
            expressions.add(constraint.body());
        }
        return expressions;
    }

    /** The name of each variable. One that is already taken gets #2, #3 and so on. */
    public List<String> distinctNames() {
        Set<String> taken = new HashSet<>();
        variables.forEach(variable -> taken.add(variable.name()));
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Variable variable : variables) {
            String name;
            int count;
            do {
                count = counts.merge(variable.name(), 1, Integer::sum);
                name = count == 1 ? variable.name() : variable.name() + "#" + count;
            } while (count > 1 && !taken.add(name));
            names.add(name);
        }
        return names;
    }

    /** The symbol of each variable. */
    public List<Expr> symbols() {
        List<Expr> symbols = new ArrayList<>();
        for (Variable variable : variables) {
            symbols.add(variable.symbol());
        }
        return symbols;
    }
}
