package io.arion4j.lang.context;

import io.arion4j.lang.runtime.value.JuliaError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Explains names that have no value. */
public final class MissingNames {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz_!";

    private MissingNames() {}

    /** The error for a name that Julia or its packages define, but that is left out here. */
    public static Optional<JuliaError> unsupported(String name) {
        String what =
                switch (name) {
                    case "im", "Complex", "ComplexF64", "complex" -> "complex numbers";
                    case "BigFloat", "BigInt", "big" -> "big numbers";
                    case "eval", "Meta", "build_function" -> "code that writes code";
                    case "run", "ccall", "download", "Sys" -> "access to the operating system";
                    case "all_evaluators", "fgen", "convex_evaluator" ->
                        "SourceCodeMcCormick's older generators; use kgen";
                    case "ODESystem", "NonlinearSystem", "OptimizationSystem", "structural_simplify", "Differential" ->
                        "ModelingToolkit";
                    case "PSDCone", "HermitianPSDCone", "ExponentialCone" -> "this kind of constraint";
                    case "RandomWeighting", "Sandwiching", "GeneralDichotomy" ->
                        "an algorithm for several objectives that is left out";
                    case "NLPEvaluator" -> "JuMP's older evaluator; use MOI.Nonlinear.Evaluator";
                    case "callback_value", "LazyConstraintCallback", "UserCutCallback", "HeuristicCallback" ->
                        "solver callbacks";
                    case "gamma", "Gamma", "loggamma", "Centropy" -> "a function that has no relaxation";
                    default -> null;
                };
        return Optional.ofNullable(what).map(feature -> JuliaError.unsupported("`" + name + "`, " + feature, ""));
    }

    /** What to write for a name that is a common slip. */
    public static Optional<String> advice(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "e" -> "Euler's number is ℯ, or exp(1)";
                    case "ln" -> "the natural logarithm is log";
                    case "power" -> "write powers with ^";
                    case "True", "False", "None" -> "Julia writes true, false and nothing";
                    case "inf" -> "write Inf";
                    case "len" -> "write length";
                    case "linspace" -> "write range(a, b, length = n)";
                    case "Minimize", "Maximize" -> "write Min or Max";
                    default ->
                        name.matches("x\\d+")
                                ? "x1, x2, … exist undeclared only in a file that builds a Problem; declare it, or write x["
                                        + name.substring(1) + "]"
                                : null;
                });
    }

    /** A library name that is one slip away. The libraries keep no list, so each variant is looked up. */
    public static Optional<String> nearestBuiltin(String name, Function<String, @Nullable Object> library) {
        List<String> variants = new ArrayList<>(List.of(name + "!", name.toLowerCase(Locale.ROOT)));
        for (int i = 0; i <= name.length() && name.length() >= 4 && name.length() <= 40; i++) {
            String head = name.substring(0, i);
            String tail = name.substring(Math.min(i + 1, name.length()));
            variants.add(head + tail);
            if (!tail.isEmpty()) {
                variants.add(head + tail.charAt(0) + name.charAt(i) + tail.substring(1));
            }
            for (int k = 0; k < LETTERS.length(); k++) {
                variants.add(head + LETTERS.charAt(k) + tail);
                variants.add(head + LETTERS.charAt(k) + name.substring(i));
            }
        }
        variants.add(name.toLowerCase(Locale.ROOT).replace("ise", "ize") + "!");
        return variants.stream()
                .filter(variant -> library.apply(variant) != null)
                .findFirst();
    }
}
