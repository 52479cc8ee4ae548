package io.arion4j.lang.files;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.JuliaError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a problem as the text form of an .nl file. */
public final class NlWriter {
    private final Problem problem;

    /** The objective, then the constraints with the nonlinear ones first. */
    private final List<Problem.Constraint> rows = new ArrayList<>();

    private final Map<Expr, Polynomial> affine = new HashMap<>();
    private final List<Problem.Variable> variables;
    private final Set<Expr> nonlinear;

    /** The number of each variable, and of each subexpression that is used twice. */
    private final Map<Expr, Integer> numbers = new HashMap<>();

    private final List<Expr> shared = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private NlWriter(Problem problem) {
        this.problem = problem;
        for (Expr body : problem.expressions()) {
            Polynomial polynomial = Polynomial.of(body);
            if (polynomial != null && polynomial.degree() < 2) {
                affine.put(body, polynomial);
            }
        }
        rows.add(new Problem.Constraint(problem.objective(), 0, 0));
        rows.addAll(problem.constraints().stream()
                .sorted(Comparator.comparing(row -> affine.containsKey(row.body())))
                .toList());
        List<Expr> curved = problem.expressions().stream()
                .filter(body -> !affine.containsKey(body))
                .toList();
        nonlinear = new HashSet<>(ExprGraph.variablesOf(curved));
        // The format tells integers by their place: last among the nonlinear variables, and last among the rest.
        variables = problem.variables().stream()
                .sorted(Comparator.comparing((Problem.Variable x) -> !nonlinear.contains(x.symbol()))
                        .thenComparing(Problem.Variable::integer))
                .toList();
        variables.forEach(x -> numbers.put(x.symbol(), numbers.size()));
        List<Expr> nodes = ExprGraph.inOrder(curved);
        Map<Expr, Integer> uses = new HashMap<>();
        Stream.concat(curved.stream(), nodes.stream().flatMap(node -> node.operands().stream()))
                .forEach(node -> uses.merge(node, 1, Integer::sum));
        nodes.stream()
                .filter(node -> !node.operands().isEmpty() && uses.getOrDefault(node, 0) > 1)
                .forEach(shared::add);
    }

    public static String text(Problem problem) {
        return new NlWriter(Elementary.of(problem)).write();
    }

    private String write() {
        List<Map<Integer, Double>> gradients =
                rows.stream().map(row -> linearPart(row.body())).toList();
        header(gradients);
        for (Expr node : shared) {
            line("V" + numbers.size() + " 0 0");
            expression(node);
            numbers.put(node, numbers.size());
        }
        for (int i = 1; i <= rows.size(); i++) {
            Expr body = rows.get(i % rows.size()).body();
            Polynomial polynomial = affine.get(body);
            line(i < rows.size() ? "C" + (i - 1) : "O0 " + (problem.maximize() ? 1 : 0));
            expression(polynomial == null ? body : body.graph().constant(i < rows.size() ? 0 : polynomial.constant()));
        }
        List<Problem.Variable> started =
                variables.stream().filter(x -> !Double.isNaN(x.start())).toList();
        line("x" + started.size());
        started.forEach(x -> line(numbers.get(x.symbol()) + " " + x.start()));
        if (rows.size() > 1) {
            line("r");
        }
        for (Problem.Constraint row : rows.subList(1, rows.size())) {
            Polynomial polynomial = affine.get(row.body());
            double constant = polynomial == null ? 0 : polynomial.constant();
            range(row.lower() - constant, row.upper() - constant);
        }
        line("b");
        variables.forEach(x -> range(x.lower(), x.upper()));
        jacobian(gradients);
        return text.toString();
    }

    private void header(List<Map<Integer, Double>> gradients) {
        List<Problem.Constraint> constraints = rows.subList(1, rows.size());
        long equalities =
                constraints.stream().filter(row -> row.lower() == row.upper()).count();
        long ranges = constraints.stream()
                        .filter(row -> Double.isFinite(row.upper() - row.lower()))
                        .count()
                - equalities;
        long curvedIntegers = variables.stream()
                .filter(x -> x.integer() && nonlinear.contains(x.symbol()))
                .count();
        line("g3 1 1 0");
        counts(variables.size(), constraints.size(), 1, ranges, equalities, 0);
        counts(
                constraints.stream()
                        .filter(row -> !affine.containsKey(row.body()))
                        .count(),
                affine.containsKey(problem.objective()) ? 0 : 1);
        counts(0, 0);
        counts(nonlinear.size(), nonlinear.size(), nonlinear.size());
        counts(0, 0, 0, 1);
        counts(0, variables.stream().filter(Problem.Variable::integer).count() - curvedIntegers, curvedIntegers, 0, 0);
        counts(
                gradients.stream().skip(1).mapToLong(Map::size).sum(),
                gradients.getFirst().size());
        counts(0, 0);
        counts(shared.size(), 0, 0, 0, 0);
    }

    /** By variable. One that occurs only in a nonlinear body is listed with a zero. */
    private Map<Integer, Double> linearPart(Expr body) {
        Polynomial polynomial = affine.get(body);
        Map<Integer, Double> terms = new TreeMap<>();
        for (Expr symbol : ExprGraph.variablesOf(List.of(body))) {
            terms.put(
                    Objects.requireNonNull(numbers.get(symbol)),
                    polynomial == null ? 0 : polynomial.coefficient(List.of(symbol)));
        }
        return terms;
    }

    private void jacobian(List<Map<Integer, Double>> gradients) {
        int[] entries = new int[variables.size()];
        gradients.stream().skip(1).forEach(row -> row.keySet().forEach(j -> entries[j]++));
        if (rows.size() > 1 && entries.length > 0) {
            Arrays.parallelPrefix(entries, Integer::sum);
            line("k" + (entries.length - 1));
            Arrays.stream(entries, 0, entries.length - 1).forEach(total -> line(Integer.toString(total)));
        }
        for (int i = 1; i <= rows.size(); i++) {
            Map<Integer, Double> terms = gradients.get(i % rows.size());
            if (!terms.isEmpty()) {
                line((i < rows.size() ? "J" + (i - 1) : "G0") + " " + terms.size());
                terms.forEach((j, coefficient) -> line(j + " " + coefficient));
            }
        }
    }

    private void range(double lower, double upper) {
        boolean below = lower > Double.NEGATIVE_INFINITY;
        boolean above = upper < Double.POSITIVE_INFINITY;
        line(
                lower == upper
                        ? "4 " + lower
                        : below && above
                                ? "0 " + lower + " " + upper
                                : above ? "1 " + upper : below ? "2 " + lower : "3");
    }

    /** In prefix order, and without recursion, as a sum can be very deep. */
    private void expression(Expr root) {
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (!(next instanceof Expr node)) {
                line(next.toString());
            } else if (node.isConstant() || numbers.containsKey(node)) {
                line(node.isConstant() ? "n" + node.value() : "v" + numbers.get(node));
            } else {
                line("o" + operator(node));
                if (node.kind() == Expr.Kind.CURVE && node.curve() == Curve.STEP) {
                    pending.push("n0\nn1\nn0");
                }
                node.operands().reversed().forEach(pending::push);
            }
        }
    }

    private static String operator(Expr node) {
        return switch (node.kind()) {
            case ADD -> "0";
            case SUBTRACT -> "1";
            case MULTIPLY -> "2";
            case DIVIDE -> "3";
            case POWER -> "5";
            case MIN -> "11\n2";
            case MAX -> "12\n2";
            case NEGATE -> "16";
            default ->
                switch (node.curve()) {
                    case STEP -> "35\no28"; // if x >= 0 then 1 else 0
                    case ABS -> "15";
                    case TANH -> "37";
                    case TAN -> "38";
                    case SINH -> "40";
                    case SIN -> "41";
                    case LOG -> "43";
                    case EXP -> "44";
                    case COSH -> "45";
                    case COS -> "46";
                    case ATANH -> "47";
                    case ATAN -> "49";
                    case ASINH -> "50";
                    case ASIN -> "51";
                    case ACOSH -> "52";
                    default ->
                        throw JuliaError.unsupported(
                                "writing " + node.curve().name().toLowerCase(Locale.ROOT)
                                        + " to an .nl file, which has no such operator",
                                "write a .mof.json file");
                };
        };
    }

    private void counts(long... values) {
        line(Arrays.stream(values).mapToObj(value -> " " + value).collect(Collectors.joining()));
    }

    private void line(String content) {
        text.append(content).append('\n');
        Meter.spend(1);
    }
}
