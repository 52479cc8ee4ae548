package io.arion4j.internal.explain;

import io.arion4j.internal.formula.Wording;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.report.Numbers;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a small set of constraints and bounds that no point satisfies together. */
public final class Conflict {
    /** {@code OBJECTIVE} is the need for the objective to be defined. */
    public enum Kind {
        ROW,
        OBJECTIVE,
        LOWER_BOUND,
        UPPER_BOUND,
        INTEGER
    }

    /** {@code index} is that of a row or of a variable. */
    public record Member(Kind kind, int index) {}

    private final Problem problem;
    private final Options options;
    private final SolveMonitor monitor;
    private final long startNanos = System.nanoTime();

    private Conflict(Problem problem, Options options, SolveMonitor monitor) {
        this.problem = problem;
        this.options = Subsolve.options(options, 0);
        this.monitor = monitor;
    }

    /**
     * A conflict of a problem that is known to be infeasible. A member is left out only on proof that the rest conflict
     * without it, so the set is irreducible unless a solve met its limit. The time limit holds for all solves together.
     */
    public static List<Member> of(Problem problem, Wording wording, Options options, SolveMonitor monitor) {
        Conflict search = new Conflict(problem, options, monitor);
        List<Member> rows =
                new ArrayList<>(IntStream.range(0, problem.constraints().size())
                        .mapToObj(i -> new Member(Kind.ROW, i))
                        .toList());
        rows.add(new Member(Kind.OBJECTIVE, 0));
        List<Member> bounds = search.bounds(_ -> true);
        List<Member> conflict = new ArrayList<>(search.needed(bounds, rows));
        if (!conflict.isEmpty()) {
            Set<Expr> used = new HashSet<>(
                    ExprGraph.variablesOf(search.restricted(conflict).expressions()));
            bounds = search.bounds(used::contains);
        }
        conflict.addAll(wording.restsOnBounds() && !conflict.isEmpty() ? bounds : search.needed(conflict, bounds));
        return conflict;
    }

    private List<Member> bounds(Predicate<Expr> wanted) {
        List<Member> members = new ArrayList<>();
        for (int j = 0; j < problem.variables().size(); j++) {
            Problem.Variable variable = problem.variables().get(j);
            if (!wanted.test(variable.symbol())) {
                continue;
            }
            if (variable.lower() > Double.NEGATIVE_INFINITY) {
                members.add(new Member(Kind.LOWER_BOUND, j));
            }
            if (variable.upper() < Double.POSITIVE_INFINITY) {
                members.add(new Member(Kind.UPPER_BOUND, j));
            }
            if (variable.integer()) {
                members.add(new Member(Kind.INTEGER, j));
            }
        }
        return members;
    }

    /** QuickXplain: those of the candidates that {@code given} needs to be infeasible, as it is with all of them. */
    private List<Member> needed(List<Member> given, List<Member> candidates) {
        if (candidates.isEmpty() || isInfeasible(given)) {
            return List.of();
        }
        if (candidates.size() == 1) {
            return candidates;
        }
        List<Member> first = candidates.subList(0, candidates.size() / 2);
        List<Member> ofSecond = needed(joined(given, first), candidates.subList(first.size(), candidates.size()));
        return joined(needed(joined(given, ofSecond), first), ofSecond);
    }

    private static List<Member> joined(List<Member> a, List<Member> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }

    private boolean isInfeasible(List<Member> members) {
        double left = options.get(Options.TIME_LIMIT) - (System.nanoTime() - startNanos) * 1e-9;
        if (left <= 0 || monitor.stopRequested()) {
            return false;
        }
        SolveResult result =
                Solver.solve(restricted(members), options.with(Options.TIME_LIMIT, left), new SolveMonitor() {
                    private volatile boolean feasible;

                    @Override
                    public void progress(Progress progress) {
                        feasible = Double.isFinite(progress.objective());
                    }

                    @Override
                    public boolean stopRequested() {
                        return feasible || monitor.stopRequested();
                    }
                });
        return result.status() == Termination.INFEASIBLE
                && result.assumedBounds().isEmpty();
    }

    private Problem restricted(List<Member> members) {
        Set<Member> kept = new HashSet<>(members);
        List<Problem.Variable> variables = new ArrayList<>();
        for (Problem.Variable variable : problem.variables()) {
            int j = variables.size();
            variables.add(new Problem.Variable(
                    variable.symbol(),
                    kept.contains(new Member(Kind.LOWER_BOUND, j)) ? variable.lower() : Double.NEGATIVE_INFINITY,
                    kept.contains(new Member(Kind.UPPER_BOUND, j)) ? variable.upper() : Double.POSITIVE_INFINITY,
                    kept.contains(new Member(Kind.INTEGER, j)),
                    Double.NaN));
        }
        return new Problem(
                variables,
                kept.contains(new Member(Kind.OBJECTIVE, 0))
                        ? problem.objective()
                        : problem.objective().graph().constant(0),
                problem.maximize(),
                members.stream()
                        .filter(member -> member.kind() == Kind.ROW)
                        .map(member -> problem.constraints().get(member.index()))
                        .toList());
    }

    /** A line for each member. */
    public static List<String> describe(List<Member> members, Problem problem, Wording wording) {
        return members.stream()
                .map(member -> switch (member.kind()) {
                    case ROW -> wording.row(member.index());
                    case OBJECTIVE -> "the objective must be defined";
                    default -> describe(member.kind(), problem.variables().get(member.index()));
                })
                .distinct()
                .toList();
    }

    private static String describe(Kind kind, Problem.Variable variable) {
        return variable.name()
                + (kind == Kind.INTEGER
                        ? " integer"
                        : kind == Kind.LOWER_BOUND
                                ? " ≥ " + Numbers.exact(variable.lower())
                                : " ≤ " + Numbers.exact(variable.upper()));
    }
}
