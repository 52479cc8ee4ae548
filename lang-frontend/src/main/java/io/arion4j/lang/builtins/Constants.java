package io.arion4j.lang.builtins;

import io.arion4j.lang.builtins.base.TextStream;
import io.arion4j.lang.builtins.jump.Statuses;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.arithmetic.Matrices;
import io.arion4j.lang.runtime.arithmetic.Operator;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The libraries' names that are not functions. */
final class Constants {
    private Constants() {}

    static @Nullable Object named(String name) {
        return switch (name) {
            case "pi", "π" -> Math.PI;
            case "ℯ" -> Math.E;
            case "Inf", "Inf64" -> Double.POSITIVE_INFINITY;
            case "NaN" -> Double.NaN;
            case "nothing" -> Singleton.NOTHING;
            case "missing" -> Singleton.MISSING;
            case "ENV" -> new Dict(Type.STRING, Type.STRING).converting(Show::print);

            case "RoundUp", "RoundDown", "RoundToZero", "RoundNearest", "RoundNearestTiesAway", "RoundNearestTiesUp" ->
                Struct.of("RoundingMode", "name", new Symbol(name));
            case "undef" -> Singleton.UNDEF;
            case ":" -> Singleton.COLON;
            case "I" -> Matrices.scaling(true);
            case "stdout" -> TextStream.writingTo(ArionContext.get().out());
            case "stderr" -> TextStream.writingTo(ArionContext.get().err());
            case "devnull" -> TextStream.writingTo(OutputStream.nullOutputStream());
            case "+", "-", "*", "/", "^", "\\", "÷", "%", "in", "//" -> Operator.named(name);
            case "div" -> Operator.QUOTIENT;
            case "rem" -> Operator.REMAINDER;
            default -> Statuses.has(name) ? Statuses.named(name) : Packages.named(name);
        };
    }
}
