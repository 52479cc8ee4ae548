package io.arion4j.internal.ampl;

import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.formula.Formulation;
import io.arion4j.internal.formula.WholeParts;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads the segments that follow an .nl file's header, in whatever order they come, and assembles the problem. */
final class NlSegments {
    private static final int REAL_SUFFIX = 4;

    /** {@code complement} is the variable that a constraint complements, or −1. */
    private record Range(double lower, double upper, int complement) {
        Range(double lower, double upper) {
            this(lower, upper, -1);
        }
    }

    /** The constraints, the logical constraints or the objectives. Each has its nonlinear part in one segment and its linear part in another. */
    private final class Rows {
        private final String kind;
        private final Expr[] bodies;
        private final BitSet nonlinearRead = new BitSet();
        private final BitSet linearRead = new BitSet();

        Rows(String kind, int count) {
            this.kind = kind;
            bodies = new Expr[count];
            Arrays.fill(bodies, expressions.zero());
        }

        int readIndex(BitSet alreadyRead) {
            int row = in.index(bodies.length, kind);
            if (alreadyRead.get(row)) {
                throw in.error(kind + " " + row + " is stated twice");
            }
            alreadyRead.set(row);
            return row;
        }

        void readNonlinear(int row) {
            bodies[row] = NlExpressions.sum(expressions.readNonlinear(), bodies[row]);
        }

        void readLinear() {
            int row = readIndex(linearRead);
            int terms = in.count();
            linearTerms += terms;
            bodies[row] = NlExpressions.sum(bodies[row], expressions.readLinear(terms));
        }

        void requireAll() {
            int missing = nonlinearRead.nextClearBit(0);
            require(missing >= bodies.length, kind + " " + missing);
        }
    }

    private final NlHeader header;
    private final NlInput in;
    private final Consumer<String> warn;
    private final NlExpressions expressions;
    private final Rows constraints;
    private final Rows objectives;
    private final Rows claims;
    private final BitSet maximized = new BitSet();
    private final double[] start;
    private List<Range> variableRanges = List.of();
    private List<Range> constraintRanges = List.of();
    private long linearTerms;

    /** The suffixes sosno and ref, by variable. */
    private final Map<String, Map<Integer, Double>> orderedSets =
            Map.of("sosno", new TreeMap<>(), "ref", new TreeMap<>());

    NlSegments(NlHeader header, List<String> variableNames, Consumer<String> warn) {
        this.header = header;
        this.in = header.body;
        this.warn = warn;
        expressions = new NlExpressions(header, variableNames);
        constraints = new Rows("constraint", header.constraints);
        objectives = new Rows("objective", header.objectives);
        claims = new Rows("logical constraint", header.logicalConstraints);
        start = new double[header.variables];
        Arrays.fill(start, Double.NaN);
    }

    /** Reads to the end of the file. Objectives count from 1, and 0 asks for a feasible point alone. */
    Problem read(int objective) {
        for (int key = in.key(); key != NlInput.END; key = in.key()) {
            readSegment(key);
        }
        constraints.requireAll();
        objectives.requireAll();
        claims.requireAll();
        require(variableRanges.size() == header.variables, "the variables' bounds (segment b)");
        require(constraintRanges.size() == header.constraints, "the constraints' bounds (segment r)");
        require(linearTerms >= header.linearTerms, "all of its linear terms (segments J and G)");
        return assemble(objective);
    }

    private void require(boolean present, String what) {
        if (!present) {
            throw in.error("the file ends without " + what);
        }
    }

    private void readSegment(int key) {
        switch (key) {
            case 'C' -> constraints.readNonlinear(constraints.readIndex(constraints.nonlinearRead));
            case 'L' -> claims.readNonlinear(claims.readIndex(claims.nonlinearRead));
            case 'O' -> {
                int row = objectives.readIndex(objectives.nonlinearRead);
                maximized.set(row, in.integer() != 0);
                objectives.readNonlinear(row);
            }
            case 'J' -> constraints.readLinear();
            case 'G' -> objectives.readLinear();
            case 'V' -> expressions.readDefinition();
            case 'F' -> expressions.readFunction();
            case 'b' -> variableRanges = readRanges(header.variables);
            case 'r' -> constraintRanges = readRanges(header.constraints);
            case 'x' -> readStart();
            case 'S' -> readSuffix();
            case 'd' -> skipIndexedValues(in.count(), true); // Starting multipliers.
            case 'k', 'K' -> { // The Jacobian's column counts.
                for (int left = in.count(); left > 0; left--) {
                    in.nextRecord();
                    in.integer();
                }
            }
            default -> throw in.error("expected a segment, not " + NlInput.describe(key));
        }
    }

    private List<Range> readRanges(int count) {
        List<Range> ranges = new ArrayList<>();
        while (ranges.size() < count) {
            ranges.add(readRange());
        }
        return ranges;
    }

    private Range readRange() {
        int key = in.key();
        return switch (key) {
            case '0' -> new Range(in.number(), in.number());
            case '1' -> new Range(Double.NEGATIVE_INFINITY, in.number());
            case '2' -> new Range(in.number(), Double.POSITIVE_INFINITY);
            case '3' -> new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case '4' -> {
                double value = in.number();
                yield new Range(value, value);
            }
            case '5' -> {
                in.integer(); // Which bounds the variable has.
                int variable = in.index(header.variables + 1, "variable") - 1;
                if (variable < 0) {
                    throw in.error("a complementary variable is counted from 1");
                }
                yield new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, variable);
            }
            case NlInput.END -> throw in.truncated();
            default -> throw in.error("expected a kind of bound from 0 to 5, not " + NlInput.describe(key));
        };
    }

    private void readStart() {
        for (int left = in.count(); left > 0; left--) {
            in.nextRecord();
            start[in.index(start.length, "variable")] = in.real();
        }
    }

    private void readSuffix() {
        int kind = in.integer();
        boolean real = (kind & REAL_SUFFIX) != 0;
        int count = in.count();
        String name = in.name();
        // These add constraints; the others are hints.
        Map<Integer, Double> values = (kind & ~REAL_SUFFIX) == 0 ? orderedSets.get(name) : null;
        if (values != null) {
            for (int i = 0; i < count; i++) {
                in.nextRecord();
                values.put(in.index(header.variables, "variable"), real ? in.real() : in.integer());
            }
            return;
        }
        warn.accept(in.place() + ": the suffix " + name + " has no effect");
        skipIndexedValues(count, real);
    }

    private void skipIndexedValues(int count, boolean real) {
        for (int i = 0; i < count; i++) {
            in.nextRecord();
            in.integer();
            if (real) {
                in.real();
            } else {
                in.integer();
            }
        }
    }

    private Problem assemble(int objective) {
        List<Problem.Variable> variables = new ArrayList<>();
        for (int i = 0; i < header.variables; i++) {
            Range range = variableRanges.get(i);
            if (header.binaries.get(i)) {
                range = new Range(Math.max(range.lower(), 0), Math.min(range.upper(), 1));
            }
            variables.add(new Problem.Variable(
                    expressions.numbered(i), range.lower(), range.upper(), header.integers.get(i), start[i]));
        }
        WholeParts wholeParts = new WholeParts();
        Expansion expansion = new Expansion(Enclosure.over(variables).adding(wholeParts));
        List<Problem.Constraint> rows = new ArrayList<>();
        for (int i = 0; i < header.constraints; i++) {
            Range range = constraintRanges.get(i);
            rows.add(new Problem.Constraint(expansion.of(constraints.bodies[i]), range.lower(), range.upper()));
        }
        Expr goal = objective == 0 ? expressions.zero() : expansion.of(objectives.bodies[objective - 1]);
        // Expanding the logical constraints now finds the integers that they need.
        expansion.of(Arrays.asList(claims.bodies));
        variables.addAll(wholeParts.variables());
        rows.addAll(wholeParts.rows());
        Formulation formulation =
                new Formulation(new Problem(variables, goal, objective > 0 && maximized.get(objective - 1), rows));
        for (int i = 0; i < header.constraints; i++) {
            if (constraintRanges.get(i).complement() >= 0) {
                formulation.complements(
                        rows.get(i).body(),
                        expressions.numbered(constraintRanges.get(i).complement()));
            }
        }
        addOrderedSets(formulation);
        addClaims(formulation, expansion, variables);
        return formulation.problem();
    }

    private void addClaims(Formulation formulation, Expansion expansion, List<Problem.Variable> variables) {
        Set<Expr> binaries = new HashSet<>();
        variables.stream()
                .filter(x -> x.integer() && x.lower() >= 0 && x.upper() <= 1)
                .forEach(x -> binaries.add(x.symbol()));
        NlLogic.Requirements requirements = new NlLogic.Requirements(formulation, expansion, binaries);
        for (Expr claim : claims.bodies) {
            requirements.require(formulation.constant(1), claim);
        }
    }

    /** Variables with one sosno form a set, in the order of ref. It is of type 1 if the number is positive, and else of type 2. */
    private void addOrderedSets(Formulation formulation) {
        Map<Double, List<Integer>> sets = new TreeMap<>();
        orderedSets
                .getOrDefault("sosno", Map.of())
                .forEach((variable, set) ->
                        sets.computeIfAbsent(set, _ -> new ArrayList<>()).add(variable));
        sets.remove(0.0);
        Comparator<Integer> order = Comparator.comparing(
                variable -> orderedSets.getOrDefault("ref", Map.of()).getOrDefault(variable, 0.0));
        sets.forEach((set, members) -> formulation.specialOrderedSet(
                members.stream().sorted(order).map(expressions::numbered).toList(), set > 0 ? 1 : 2));
    }
}
