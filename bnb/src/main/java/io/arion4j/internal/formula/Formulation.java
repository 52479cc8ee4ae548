package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Adds rows and binary variables to a problem, to state what no single row can. */
public final class Formulation {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Past this, a big M would drown a row's own numbers, and a product is stated in its place. */
    private static final double LARGEST_M = 1e6;

    private final Problem base;
    private final List<Problem.Variable> variables;
    private final List<Problem.Constraint> rows;
    private final Enclosure box;

    public Formulation(Problem base) {
        this.base = base;
        variables = new ArrayList<>(base.variables());
        rows = new ArrayList<>(base.constraints());
        Enclosure declared = Enclosure.over(base.variables());
        Set<Expr> own = new HashSet<>(base.symbols());
        box = new Enclosure(symbol -> own.contains(symbol) ? declared.of(symbol) : new Interval(0, 1));
    }

    /** The base problem, with what was added after its own variables and rows. */
    public Problem problem() {
        return new Problem(variables, base.objective(), base.maximize(), rows);
    }

    public int rowCount() {
        return rows.size();
    }

    public Interval range(Expr x) {
        return box.of(x);
    }

    public Expr constant(double value) {
        return base.objective().graph().constant(value);
    }

    public Expr sum(List<Expr> terms) {
        return terms.stream().reduce(Expr::plus).orElse(constant(0));
    }

    public Expr binary() {
        Expr symbol = base.objective()
                .graph()
                .variable("_binary[" + (variables.size() - base.variables().size() + 1) + "]");
        variables.add(new Problem.Variable(symbol, 0, 1, true, Double.NaN));
        return symbol;
    }

    /** Binary variables of which exactly one is 1. */
    public List<Expr> oneOf(int count) {
        List<Expr> choices = Stream.generate(this::binary).limit(count).toList();
        row(sum(choices), 1, 1);
        return choices;
    }

    public void row(Expr body, double lower, double upper) {
        rows.add(new Problem.Constraint(body, lower, upper));
    }

    /** lower ≤ body ≤ upper wherever {@code active}, which is 0 or 1, is 1. Elsewhere the body need not be defined. */
    public void implies(Expr active, Expr body, double lower, double upper) {
        if (upper < INF) {
            impliesAtMost(active, body, upper);
        }
        if (lower > -INF) {
            impliesAtMost(active, body.negate(), -lower);
        }
    }

    private void impliesAtMost(Expr active, Expr body, double limit) {
        double excess = range(body).plus(Interval.of(-limit)).upper();
        if (excess > LARGEST_M || !box.isSafeThroughout(body)) {
            row(Piecewise.choose(active, body.plus(-limit), constant(0), box), -INF, 0);
        } else if (excess > 0) {
            row(body.minus(Piecewise.not(active).times(excess)), -INF, limit);
        }
    }

    /** All are zero, except for {@code width} neighbours: 1 for SOS1, and 2 for SOS2. */
    public void specialOrderedSet(List<Expr> members, int width) {
        if (members.size() <= width) {
            return;
        }
        List<Expr> windows = oneOf(members.size() - width + 1);
        for (int i = 0; i < members.size(); i++) {
            implies(
                    Piecewise.not(sum(windows.subList(Math.max(0, i - width + 1), Math.min(i + 1, windows.size())))),
                    members.get(i),
                    0,
                    0);
        }
    }

    /** x is 0, or from {@code lower} to {@code upper}. */
    public void zeroOrBetween(Expr x, double lower, double upper) {
        Expr on = binary();
        if (Math.max(Math.abs(lower), Math.abs(upper)) <= LARGEST_M) {
            row(x.minus(on.times(lower)), 0, INF);
            row(x.minus(on.times(upper)), -INF, 0);
        } else {
            row(x, Math.min(0, lower), Math.max(0, upper));
            implies(on, x, lower, upper);
            implies(Piecewise.not(on), x, 0, 0);
        }
    }

    /** f = 0, or f ≥ 0 with x at its lower bound, or f ≤ 0 with x at its upper. That is, the median of x − l, f and x − u is 0. */
    public void complements(Expr f, Expr x) {
        Interval bounds = range(x);
        Expr median = f;
        if (bounds.lower() > -INF) {
            median = median.min(x.plus(-bounds.lower()));
        }
        if (bounds.upper() < INF) {
            median = median.max(x.plus(-bounds.upper()));
        }
        row(median, 0, 0);
        if (Double.isFinite(bounds.lower()) != Double.isFinite(bounds.upper())) {
            row(f, bounds.upper() < INF ? -INF : 0, bounds.upper() < INF ? 0 : INF);
        }
    }
}
