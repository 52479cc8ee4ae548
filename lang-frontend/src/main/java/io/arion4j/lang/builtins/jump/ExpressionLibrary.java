package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.MutableExpr;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.model.JumpConstraint;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.arithmetic.Arithmetic;
import io.arion4j.lang.runtime.arithmetic.Broadcast;
import io.arion4j.lang.runtime.symbolic.Polynomial;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Builtin;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Values;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JuMP's functions that read and change the terms of affine and quadratic expressions. */
public final class ExpressionLibrary {
    private ExpressionLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "AffExpr", "QuadExpr" ->
                a -> new MutableExpr(expression(
                        a.from(0).stream().map(ExpressionLibrary::term).reduce(0L, Arithmetic::add)));
            case "UnorderedPair" -> a -> Arithmetic.multiply(a.get(0), a.get(1));
            case "add_to_expression!" ->
                a -> change(
                        a,
                        old -> expression(
                                Arithmetic.add(old, a.from(2).stream().reduce(a.get(1), Arithmetic::multiply))));
            case "drop_zeros!" ->
                Effects.procedure(a -> {
                    if (a.get(0) instanceof MutableExpr) {
                        change(a, old -> polynomial(old).toExpression(old.graph()));
                    }
                });
            case "coefficient" -> a -> polynomial(a.get(0)).coefficient(variables(a.from(1)));
            case "constant" ->
                a -> a.get(0) instanceof Struct set && set.fields().size() == 1
                        ? set.fields().values().iterator().next()
                        : (Object) polynomial(a.get(0)).constant();
            case "isequal_canonical" ->
                a -> polynomial(Arithmetic.subtract(a.get(0), a.get(1))).terms().values().stream()
                        .allMatch(c -> c == 0);
            case "linear_terms" -> a -> terms(polynomial(a.get(0)), 1);
            case "quad_terms" -> a -> terms(polynomial(a.get(0)), 2);
            case "normalized_coefficient" ->
                a -> polynomial(row(a).stated().body()).coefficient(variables(a.from(1)));
            case "set_normalized_coefficient", "set_normalized_coefficients" ->
                forEach(a -> row(a).setBody(withCoefficient(row(a).stated().body(), a)));
            case "set_objective_coefficient" ->
                forEach(a -> {
                    JumpModel model = ModelLibrary.model(a);
                    model.setObjective(withCoefficient(expression(model.objectiveFunction()), a), model.maximizes());
                });
            case "add_to_function_constant" ->
                forEach(a -> row(a).setBody(row(a).stated().body().plus(a.number(1))));
            default -> null;
        };
    }

    /** A procedure that also takes vectors, and then works on each element. */
    static Callable forEach(Consumer<Arguments> change) {
        Builtin each = new Builtin("this function", Effects.procedure(change));
        return Effects.procedure(a -> Broadcast.apply(each, a.from(0).toArray()));
    }

    private static JumpConstraint row(Arguments a) {
        return a.get(0, JumpConstraint.class);
    }

    private static Expr expression(Object value) {
        return Workspace.current().expression(value);
    }

    /** An argument of a constructor: a constant, an expression, {@code x => coefficient}, or a collection of such pairs. */
    private static Object term(Object given) {
        if (given instanceof Pair pair) {
            return Arithmetic.multiply(pair.second(), pair.first());
        }
        return Values.isScalar(given)
                ? given
                : Values.items(given).stream().map(ExpressionLibrary::term).reduce(0L, Arithmetic::add);
    }

    private static MutableExpr change(Arguments a, UnaryOperator<Expr> how) {
        if (!(a.get(0) instanceof MutableExpr target)) {
            throw Values.expected(
                    "an expression that can be changed in place",
                    a.get(0),
                    "start from AffExpr(0) or zero(QuadExpr), or write +=");
        }
        target.set(how.apply(target.current()));
        return target;
    }

    private static Polynomial polynomial(Object value) {
        Polynomial polynomial = Polynomial.of(expression(value));
        if (polynomial == null) {
            throw Values.expected("an affine or quadratic expression of moderate size", value, "");
        }
        return polynomial;
    }

    private static List<Expr> variables(List<Object> given) {
        if (given.isEmpty() || given.size() > 2) {
            throw JuliaError.argument("a coefficient belongs to one variable, or to a pair");
        }
        return given.stream()
                .map(each -> Workspace.current().variable(each).symbol())
                .toList();
    }

    /** From the second argument on come one or two variables, and then their coefficient. */
    private static Expr withCoefficient(Expr body, Arguments a) {
        double coefficient = expression(a.number(a.size() - 1)).value();
        return polynomial(body)
                .with(variables(a.from(1).subList(0, Math.max(0, a.size() - 2))), coefficient)
                .toExpression(body.graph());
    }

    /** Each term of a degree, as its coefficient followed by its variables. */
    private static NdArray terms(Polynomial polynomial, int degree) {
        return NdArray.collected(polynomial.terms().entrySet().stream()
                .filter(term -> term.getKey().size() == degree)
                .map(term -> Tuple.of(Stream.concat(Stream.of(term.getValue()), term.getKey().stream())
                        .toList()))
                .toList());
    }
}
