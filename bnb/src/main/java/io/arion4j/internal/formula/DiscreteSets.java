package io.arion4j.internal.formula;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ModelException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** The sets of constraint programming, stated by a binary variable for each value that a member can take. */
public final class DiscreteSets {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int MOST_VALUES = 10_000;

    private final Formulation formulation;
    private final Map<Expr, Map<Long, Expr>> indicators = new HashMap<>();

    public DiscreteSets(Formulation formulation) {
        this.formulation = formulation;
    }

    public Formulation formulation() {
        return formulation;
    }

    public void allDifferent(List<Expr> members) {
        byValue(members).values().forEach(takers -> formulation.row(formulation.sum(takers), -INF, 1));
    }

    /** How many of the members take a value that passes the test. */
    public Expr count(List<Expr> members, LongPredicate test) {
        List<Expr> terms = new ArrayList<>();
        byValue(members).forEach((value, takers) -> terms.addAll(test.test(value) ? takers : List.of()));
        return formulation.sum(terms);
    }

    /** How many different values the members take. */
    public Expr countDistinct(List<Expr> members) {
        return formulation.sum(byValue(members).values().stream()
                .map(takers -> takers.stream().reduce(Expr::max).orElseThrow())
                .toList());
    }

    /** How many of the members exceed {@code limit}. */
    public Expr countAbove(List<Expr> members, Expr limit) {
        List<Expr> terms = new ArrayList<>();
        values(limit).forEach((level, taken) -> terms.add(taken.times(count(members, value -> value > level))));
        return formulation.sum(terms);
    }

    /** Each member is the bin of an item, and no bin holds more than the capacity. */
    public void binPacking(List<Expr> bins, double[] weights, double capacity) {
        Map<Long, Expr> loads = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            values(bins.get(i)).forEach((bin, taken) -> loads.merge(bin, taken.times(weight), Expr::plus));
        }
        loads.values().forEach(load -> formulation.row(load, -INF, capacity));
    }

    /** The members equal one of the rows. */
    public void table(List<Expr> members, List<double[]> rows) {
        List<Expr> chosen = formulation.oneOf(rows.size());
        for (int j = 0; j < members.size(); j++) {
            Expr rest = members.get(j);
            for (int i = 0; i < rows.size(); i++) {
                rest = rest.minus(chosen.get(i).times(rows.get(i)[j]));
            }
            formulation.row(rest, 0, 0);
        }
    }

    /** Member i is the successor of i on one tour of 1…n. Each node has a rank, which rises by one except back to node 1. */
    public void circuit(List<Expr> successors) {
        int n = successors.size();
        List<Expr> ranks = new ArrayList<>();
        for (Expr successor : successors) {
            indicators.computeIfAbsent(successor, _ -> choose(successor, 1, n));
            formulation.row(successor, 1, n);
            Expr rank = formulation.constant(0);
            for (int digit = 1; digit < n; digit *= 2) {
                rank = rank.plus(formulation.binary().times(digit));
            }
            ranks.add(rank);
        }
        allDifferent(successors);
        for (int i = 0; i < n; i++) {
            for (int j = 1; j < n; j++) {
                Expr taken = values(successors.get(i)).get(j + 1L);
                if (taken != null) {
                    formulation.implies(taken, ranks.get(j).minus(ranks.get(i)), 1, INF);
                }
            }
        }
    }

    private Map<Long, List<Expr>> byValue(List<Expr> members) {
        Map<Long, List<Expr>> takers = new TreeMap<>();
        for (Expr member : members) {
            values(member)
                    .forEach((value, taken) -> takers.computeIfAbsent(value, _ -> new ArrayList<>())
                            .add(taken));
        }
        return takers;
    }

    private Map<Long, Expr> values(Expr member) {
        Interval range = formulation.range(member);
        if (!indicators.containsKey(member) && !(range.upper() - range.lower() < MOST_VALUES)) {
            throw new ModelException(
                    "each member of this set needs bounds that leave it at most " + MOST_VALUES + " values");
        }
        return indicators.computeIfAbsent(
                member, _ -> choose(member, (long) Math.ceil(range.lower()), (long) Math.floor(range.upper())));
    }

    private Map<Long, Expr> choose(Expr member, long least, long most) {
        Map<Long, Expr> values = new TreeMap<>();
        Expr rest = member;
        for (Expr taken : formulation.oneOf((int) Math.max(0, most - least + 1))) {
            rest = rest.minus(taken.times((double) least + values.size()));
            values.put(least + values.size(), taken);
        }
        formulation.row(rest, 0, 0);
        return values;
    }
}
