package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.arithmetic.Comparison;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Range;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Statistics and Random. */
public final class StatisticsLibrary {
    /** A generator that the script made for itself. */
    private record Source(Random random) implements JuliaObject {
        @Override
        public Type type() {
            return Type.of("AbstractRNG");
        }

        @Override
        public String show() {
            return "AbstractRNG()";
        }
    }

    private StatisticsLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "mean" -> a -> summarize(a, StatisticsLibrary::mean);
            case "var", "std" ->
                a -> {
                    boolean corrected = a.flag("corrected", true);
                    return summarize(a, items -> {
                        Object variance = corrected
                                ? covariance(items, items)
                                : Arithmetic.divide(
                                        LinearAlgebraLibrary.dot(centred(items), centred(items)), (long) items.size());
                        return name.equals("var") ? variance : Arithmetic.power(variance, 0.5);
                    });
                };
            case "cor" ->
                a -> a.size() == 1 && a.array(0).rank() == 2
                        ? correlations(Values.array(covariances(a.array(0))))
                        : Arithmetic.divide(
                                covariance(a.items(0), a.items(1)),
                                Arithmetic.power(
                                        Arithmetic.multiply(
                                                covariance(a.items(0), a.items(0)), covariance(a.items(1), a.items(1))),
                                        0.5));
            case "quantile" ->
                a -> {
                    double[] sorted =
                            Arrays.stream(Values.numbers(a.get(0))).sorted().toArray();
                    return Broadcast.apply((Callable) each -> quantile(sorted, each.number(0)), a.get(1));
                };
            case "median" ->
                a -> summarize(a, items -> {
                    if (items.contains(Double.NaN)) {
                        return Double.NaN;
                    }
                    List<Object> sorted =
                            items.stream().sorted(Comparison::order).toList();
                    return mean(
                            sorted.isEmpty() ? sorted : sorted.subList((sorted.size() - 1) / 2, sorted.size() / 2 + 1));
                });
            case "cov" ->
                a -> a.array(0).rank() == 2 ? covariances(a.array(0)) : covariance(a.items(0), a.items(a.size() - 1));
            case "rand" -> a -> uniform(source(a), afterSource(a));
            case "randn" -> a -> draw(source(a), Random::nextGaussian, afterSource(a));
            case "shuffle", "randperm" ->
                a -> {
                    Object given = afterSource(a).isEmpty()
                            ? a.get(a.size())
                            : afterSource(a).getFirst();
                    List<Object> items = new ArrayList<>(Values.items(
                            name.equals("shuffle") ? given : Range.oneTo(Math.max(0, Values.integer(given)))));
                    Collections.shuffle(items, source(a));
                    return NdArray.collected(items);
                };
            case "MersenneTwister", "Xoshiro", "StableRNG" -> a -> new Source(new Random(a.integer(0)));
            case "seed!" ->
                Effects.procedure(a -> (a.get(0) instanceof Source given
                                ? given.random()
                                : ArionContext.get().random())
                        .setSeed(a.integer(a.size() - 1)));
            default -> null;
        };
    }

    private static Object summarize(Arguments a, Function<List<Object>, Object> statistic) {
        NdArray array = ReductionLibrary.operand(a);
        Object dimension = a.keyword("dims");
        return dimension == null ? statistic.apply(array.items()) : ReductionLibrary.along(array, dimension, statistic);
    }

    private static Object mean(List<Object> items) {
        return Arithmetic.divide(ReductionLibrary.sum(items), (long) items.size());
    }

    /** The sample covariance, which divides by n − 1. */
    private static Object covariance(List<Object> x, List<Object> y) {
        return Arithmetic.divide(LinearAlgebraLibrary.dot(centred(x), centred(y)), x.size() - 1L);
    }

    private static List<Object> centred(List<Object> items) {
        Object mean = mean(items);
        return items.stream().map(item -> Arithmetic.subtract(item, mean)).toList();
    }

    /** By linear interpolation between the order statistics. */
    private static double quantile(double[] sorted, double p) {
        if (sorted.length == 0 || !(p >= 0 && p <= 1) || Double.isNaN(sorted[sorted.length - 1])) {
            throw JuliaError.argument("a quantile needs some numbers, and a probability from 0 to 1");
        }
        double place = p * (sorted.length - 1);
        int below = (int) place;
        return place == below ? sorted[below] : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }

    private static NdArray correlations(NdArray covariances) {
        int n = covariances.extent(0);
        return NdArray.collected(
                IntStream.range(0, n * n)
                        .mapToObj(k -> Arithmetic.divide(
                                covariances.at(k % n, k / n),
                                Arithmetic.power(
                                        Arithmetic.multiply(covariances.at(k % n, k % n), covariances.at(k / n, k / n)),
                                        0.5)))
                        .toList(),
                n,
                n);
    }

    /** The covariance of each pair of columns. */
    private static Object covariances(NdArray samples) {
        Object centred = Broadcast.apply(
                Operator.SUBTRACT, samples, ReductionLibrary.along(samples, 1L, StatisticsLibrary::mean));
        return Arithmetic.divide(Arithmetic.multiply(Matrices.transpose(centred), centred), samples.extent(0) - 1L);
    }

    private static Random source(Arguments a) {
        ArionContext context = ArionContext.get();
        context.warn("random numbers are the same on every run, but are not those that Julia would draw");
        return a.getOr(0, 0L) instanceof Source given ? given.random() : context.random();
    }

    private static List<Object> afterSource(Arguments a) {
        return a.from(a.getOr(0, 0L) instanceof Source ? 1 : 0);
    }

    /** {@code rand([type or collection,] sizes...)}. */
    private static Object uniform(Random source, List<Object> arguments) {
        if (arguments.isEmpty() || arguments.getFirst() instanceof Long) {
            return draw(source, Random::nextDouble, arguments);
        }
        Object first = arguments.getFirst();
        List<Object> sizes = arguments.subList(1, arguments.size());
        if (first.equals(Type.FLOAT)) {
            return draw(source, Random::nextDouble, sizes);
        }
        List<Object> choices = first.equals(Type.BOOL) ? List.of(false, true) : Values.items(first);
        if (choices.isEmpty()) {
            throw JuliaError.argument("the collection to draw from is empty");
        }
        return draw(source, random -> choices.get(random.nextInt(choices.size())), sizes);
    }

    private static Object draw(Random source, Function<Random, Object> one, List<Object> sizes) {
        if (sizes.isEmpty()) {
            return one.apply(source);
        }
        int[] shape = ArrayLibrary.shape(sizes);
        return NdArray.collected(
                Stream.generate(() -> one.apply(source))
                        .limit(NdArray.count(shape))
                        .toList(),
                shape);
    }
}
