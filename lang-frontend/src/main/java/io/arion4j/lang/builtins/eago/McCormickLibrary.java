package io.arion4j.lang.builtins.eago;

import io.arion4j.Relaxation;
import io.arion4j.RelaxedBox;
import io.arion4j.internal.formula.Enclosure;
import io.arion4j.internal.formula.Expansion;
import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.builtins.base.SetLibrary;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.symbolic.Unknown;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** IntervalArithmetic, McCormick's {@code MC}, and SourceCodeMcCormick's {@code kgen} with plain arrays for CUDA's. */
public final class McCormickLibrary {
    /** So many rows are relaxed between two chances to interrupt. */
    private static final int BATCH = 4096;

    private McCormickLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "Interval", "interval", "#interval" ->
                a -> Enclosed.standingFor(ordered(
                        Enclosed.rangeOf(a.get(0)).lower(),
                        Enclosed.rangeOf(a.getOr(1, a.get(0))).upper()));
            case "inf", "lo" -> a -> Enclosed.rangeOf(a.get(0)).lower();
            case "sup", "hi" -> a -> Enclosed.rangeOf(a.get(0)).upper();
            case "mid" ->
                a -> Enclosed.rangeOf(a.get(0)).lower() / 2
                        + Enclosed.rangeOf(a.get(0)).upper() / 2;
            case "diam" ->
                a -> Enclosed.rangeOf(a.get(0)).upper()
                        - Enclosed.rangeOf(a.get(0)).lower();
            case "radius" ->
                a -> Enclosed.rangeOf(a.get(0)).upper() / 2
                        - Enclosed.rangeOf(a.get(0)).lower() / 2;
            case "mag" ->
                a -> Math.max(
                        -Enclosed.rangeOf(a.get(0)).lower(),
                        Enclosed.rangeOf(a.get(0)).upper());
            case "hull" -> a -> Enclosed.standingFor(Enclosed.rangeOf(a.get(0)).hull(Enclosed.rangeOf(a.get(1))));
            case "in_interval" -> a -> Enclosed.rangeOf(a.get(1)).contains(a.number(0));
            case "cv", "cc", "Intv", "cv_grad", "cc_grad" -> a -> Fields.get(a.get(0), name);
            case "MC" -> McCormickLibrary::construct;
            case "∩", "intersect" ->
                onIntervals(
                        name,
                        (x, y) -> Enclosed.standingFor(
                                new Interval(Math.max(x.lower(), y.lower()), Math.min(x.upper(), y.upper()))));
            case "∪", "union" -> onIntervals(name, (x, y) -> Enclosed.standingFor(x.hull(y)));
            case "⊆", "issubset" -> onIntervals(name, (x, y) -> y.hull(x).equals(y));
            case "kgen" -> McCormickLibrary::kernel;
            case "CuArray", "CuMatrix", "CuVector", "cu" -> a -> a.array(0).copy();
            default -> null;
        };
    }

    /** A function of Base's collections that means something else for two intervals. */
    private static Callable onIntervals(String name, BiFunction<Interval, Interval, Object> operation) {
        Callable onSets = Objects.requireNonNull(SetLibrary.function(name));
        return a -> Unknown.intervalOf(a.get(0)) == null
                ? onSets.call(a)
                : operation.apply(Enclosed.rangeOf(a.get(0)), Enclosed.rangeOf(a.get(1)));
    }

    private static Interval ordered(double lower, double upper) {
        if (!(lower <= upper)) {
            throw JuliaError.argument("an interval cannot go from " + Show.repr(lower) + " to " + Show.repr(upper));
        }
        return new Interval(lower, upper);
    }

    /** {@code MC{N,T}(point, interval, index)}, or {@code MC{N,T}(number)}. */
    private static Object construct(Arguments a) {
        List<Object> parameters = a.constructed().parameters();
        if (a.size() == 2
                || a.size() > 3
                || !Values.isNumber(a.get(0))
                || parameters.isEmpty()
                || !(parameters.getFirst() instanceof Long size && size > 0)) {
            throw a.mismatch("write MC{N,NS}(point, Interval(lower, upper), index)");
        }
        if (parameters.size() > 1 && !Show.repr(parameters.get(1)).equals("NS")) {
            ArionContext.get()
                    .warn(Show.repr(parameters.get(1)) + " has no effect: relaxations follow the nonsmooth rules, NS");
        }
        double point = a.number(0);
        Interval range = Enclosed.rangeOf(a.getOr(1, point));
        if (!range.contains(point)
                || Double.isInfinite(point)
                || (a.size() > 1 && (a.integer(2) < 1 || a.integer(2) > size))) {
            throw JuliaError.argument("an MC needs a point within its interval, and an index from 1 to " + size);
        }
        return new Enclosed(
                        range, point, Limits.elements(size.doubleValue()), a.size() > 1 ? (int) a.integer(2) - 1 : -1)
                .symbol();
    }

    /** {@code kgen(expression, [variables])}. Nothing is generated, so the keywords that steer generation are met as they are. */
    private static Builtin kernel(Arguments a) {
        a.allow("overwrite", "splitting", "affine_quadratic");
        Expr root = Workspace.current().expression(a.get(0));
        List<Expr> used = ExprGraph.variablesOf(List.of(root));
        List<Expr> symbols = a.size() > 1
                ? a.items(1).stream().map(Workspace.current()::expression).toList()
                : used.stream()
                        .sorted(Comparator.comparing(McCormickLibrary::sortingName))
                        .toList();
        if (!symbols.stream().allMatch(Expr::isVariable) || Set.copyOf(symbols).size() < symbols.size()) {
            throw a.mismatch("list distinct variables");
        }
        Relaxation relaxation = Relaxations.of(new Expansion(new Enclosure(_ -> Interval.ALL)).of(root), symbols);
        return new Builtin("kernel", Effects.procedure(call -> {
            List<Expr> passed = call.size() == symbols.size() + 1
                    ? symbols
                    : symbols.stream().filter(used::contains).toList();
            NdArray out = call.get(0, NdArray.class);
            if (call.size() != passed.size() + 1 || out.extent(1) != 4 + 2 * symbols.size()) {
                throw call.mismatch("pass an output of " + (4 + 2 * symbols.size())
                        + " columns, and an input for each of " + Show.list(symbols));
            }
            List<NdArray> inputs = symbols.stream()
                    .map(x -> passed.contains(x)
                            ? call.array(1 + passed.indexOf(x))
                            : NdArray.filled(Type.FLOAT, 0.0, out.extent(0), 3))
                    .toList();
            if (inputs.stream().anyMatch(input -> input.extent(0) != out.extent(0) || input.extent(1) != 3)) {
                throw JuliaError.dimensions(
                        "each input needs the output's rows, and the columns point, lower and upper");
            }
            for (int first = 0; first < out.extent(0); first += BATCH) {
                relaxRows(relaxation, inputs, out, first, Math.min(BATCH, out.extent(0) - first));
            }
        }));
    }

    /** Pads the numbers in a name, so that x2 comes before x10. */
    private static String sortingName(Expr symbol) {
        return Pattern.compile("\\d{1,9}")
                .matcher(symbol.name())
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    private static void relaxRows(Relaxation relaxation, List<NdArray> inputs, NdArray out, int first, int count) {
        double[][][] columns = new double[3][count][];
        for (int k = 0; k < 3 * count; k++) {
            int row = first + k / 3;
            int column = k % 3;
            columns[column][k / 3] = inputs.stream()
                    .mapToDouble(input -> Values.number(input.at(row, column)))
                    .toArray();
        }
        List<RelaxedBox> boxes;
        try {
            boxes = relaxation.evaluateAll(
                    columns[1],
                    columns[2],
                    Arrays.stream(columns[0])
                            .map(point -> new double[][] {point})
                            .toArray(double[][][]::new));
        } catch (IllegalArgumentException e) {
            throw JuliaError.argument(
                    "each row of an input must hold a finite point between its lower and its upper bound");
        }
        for (int i = 0; i < count; i++) {
            RelaxedBox box = boxes.get(i);
            double[] values = Stream.of(
                            new double[] {box.convex(0), box.concave(0), box.lower(), box.upper()},
                            box.convexSubgradient(0),
                            box.concaveSubgradient(0))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            for (int j = 0; j < values.length; j++) {
                out.set(first + i + j * out.extent(0), values[j]);
            }
            Meter.spend(values.length);
        }
    }
}
