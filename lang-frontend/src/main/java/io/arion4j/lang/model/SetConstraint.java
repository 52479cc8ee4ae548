package io.arion4j.lang.model;

import io.arion4j.internal.formula.DiscreteSets;
import io.arion4j.internal.formula.Formulation;
import io.arion4j.internal.formula.Piecewise;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A constraint that takes several rows or binary variables. It is formulated at each solve, from the bounds of that time. */
public final class SetConstraint implements ConstraintRef {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final JumpModel model;
    private final String name;
    private final List<Expr> members;
    private final Struct set;

    SetConstraint(JumpModel model, String name, List<Expr> members, Struct set) {
        this.model = model;
        this.name = name;
        this.members = members;
        this.set = set;
    }

    List<Expr> members() {
        return members;
    }

    /** States that {@code x}, which stands for the members, is in the set. */
    void formulate(List<Expr> x, DiscreteSets discrete) {
        Formulation rows = discrete.formulation();
        List<Expr> rest = x.subList(Math.min(1, x.size()), x.size());
        switch (set.type().name()) {
            case "MOI.SOS1" -> rows.specialOrderedSet(x, 1);
            case "MOI.SOS2" -> {
                double[] weights = Values.numbers(Fields.get(set, "weights"));
                rows.specialOrderedSet(
                        IntStream.range(0, x.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(i -> weights[i]))
                                .map(x::get)
                                .toList(),
                        2);
            }
            case "MOI.Indicator" -> {
                Interval ends = implied();
                rows.implies(
                        activatesOnOne() ? x.getFirst() : Piecewise.not(x.getFirst()),
                        x.getLast(),
                        ends.lower(),
                        ends.upper());
            }
            case "MOI.Complements" ->
                IntStream.range(0, x.size() / 2).forEach(i -> rows.complements(x.get(i), x.get(i + x.size() / 2)));
            case "MOI.Semicontinuous", "MOI.Semiinteger" ->
                rows.zeroOrBetween(x.getFirst(), ScalarSets.end(set, "lower"), ScalarSets.end(set, "upper"));
            case "MOI.AllDifferent" -> discrete.allDifferent(x);
            case "MOI.Circuit" -> discrete.circuit(x);
            case "MOI.BinPacking" ->
                discrete.binPacking(x, Values.numbers(Fields.get(set, "weights")), ScalarSets.end(set, "capacity"));
            case "MOI.Table" -> discrete.table(x, tableRows());
            case "MOI.CountBelongs" ->
                rows.row(discrete.count(rest, this::belongs).minus(x.getFirst()), 0, 0);
            case "MOI.CountDistinct" -> rows.row(discrete.countDistinct(rest).minus(x.getFirst()), 0, 0);
            case "MOI.CountGreaterThan" ->
                rows.row(
                        x.getFirst().minus(discrete.countAbove(rest.subList(1, rest.size()), rest.getFirst())), 1, INF);
            case "MOI.CountAtLeast" -> {
                int from = 0;
                for (double size : Values.numbers(Fields.get(set, "partitions"))) {
                    rows.row(
                            discrete.count(x.subList(from, from + (int) size), this::belongs),
                            ScalarSets.end(set, "n"),
                            INF);
                    from += (int) size;
                }
            }
            default -> throw new IllegalStateException(set.show());
        }
    }

    private boolean belongs(long value) {
        return Comparison.contains(Fields.get(set, "set"), value);
    }

    private List<double[]> tableRows() {
        NdArray table = Values.array(Fields.get(set, "table"));
        return LongStream.rangeClosed(1, table.extent(0))
                .mapToObj(i -> Values.numbers(table.getIndex(new Object[] {i, Singleton.COLON})))
                .toList();
    }

    private boolean activatesOnOne() {
        return Fields.get(set, "activate_on").equals("one");
    }

    private Interval implied() {
        return Objects.requireNonNull(ScalarSets.ends((Struct) Fields.get(set, "set")));
    }

    @Override
    public JumpModel model() {
        return model;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Object function() {
        return set.type().name().startsWith("MOI.Semi") ? members.getFirst() : NdArray.collected(members);
    }

    @Override
    public Struct set() {
        return set;
    }

    @Override
    public String show() {
        String label = name.isEmpty() ? "" : name + " : ";
        if (!set.is("MOI.Indicator")) {
            return label + (function() instanceof NdArray ? "[" + Show.list(members) + "]" : Show.repr(function()))
                    + " ∈ " + set.show();
        }
        Problem.Constraint row = new Problem.Constraint(
                members.getLast(), implied().lower(), implied().upper());
        return label + (activatesOnOne() ? "" : "!") + Show.repr(members.getFirst()) + " --> {"
                + ModelText.relation(row) + "}";
    }
}
