package io.arion4j.lang.builtins;

import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.builtins.jump.ModelLibrary;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Globals;
import io.arion4j.lang.context.MissingNames;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Fields;
import io.arion4j.lang.runtime.value.Inert;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import org.jspecify.annotations.Nullable;

/** What the names of Julia's packages stand for. Importing any package is harmless. */
final class Packages {
    /** A package whose members are in the libraries, under their qualified or their plain names. */
    private record Library(String name) implements JuliaObject {
        @Override
        public Object field(String member) {
            Globals globals = ArionContext.get().globals();
            Object value = member.equals("Optimizer")
                    ? ModelLibrary.optimizerType(name)
                    : globals.builtin(name + "." + member);
            if (value == null && isSubsolver(name)) {
                return new Symbol(member);
            }
            value = value == null && name.equals("Main") ? globals.get(member) : value;
            value = value == null ? globals.builtin(member) : value;
            if (value == null) {
                throw MissingNames.unsupported(member)
                        .orElseGet(() -> JuliaError.unsupported(
                                name + "." + member,
                                MissingNames.nearestBuiltin(member, Builtins::lookup)
                                        .map(meant -> "did you mean " + meant + "?")
                                        .orElse("")));
            }
            return value;
        }

        @Override
        public Type type() {
            return Type.of("Module");
        }

        @Override
        public String show() {
            return name;
        }
    }

    private Packages() {}

    static @Nullable Callable function(String name) {
        return name.equals("#import") ? Effects.procedure(a -> load(a.text(0), a.text(1), a.text(2))) : null;
    }

    /** The package, or the function of a plotting package, that has the given name. */
    static @Nullable Object named(String name) {
        return switch (name) {
            case "MOI", "MathOptInterface" -> new Library("MOI");
            case "Base",
                    "Main",
                    "Iterators",
                    "MathConstants",
                    "Threads",
                    "JuMP",
                    "Containers",
                    "EAGO",
                    "ARION",
                    "Arion4j",
                    "BatchPDLP",
                    "McCormick",
                    "SourceCodeMcCormick",
                    "Symbolics",
                    "LinearAlgebra",
                    "Printf",
                    "Statistics",
                    "Random",
                    "Test",
                    "SpecialFunctions",
                    "NNlib",
                    "CSV",
                    "DataFrames",
                    "DelimitedFiles",
                    "Tables" -> new Library(name);
            case "Pkg", "CUDA", "Revise" -> new Inert(name);
            case "Plots",
                    "StatsPlots",
                    "PyPlot",
                    "PythonPlot",
                    "Makie",
                    "CairoMakie",
                    "GLMakie",
                    "PlotlyJS",
                    "Gadfly",
                    "UnicodePlots",
                    "LaTeXStrings",
                    "Measures",
                    "plot",
                    "plot!",
                    "scatter",
                    "scatter!",
                    "contour",
                    "contour!",
                    "contourf",
                    "contourf!",
                    "surface",
                    "surface!",
                    "heatmap",
                    "heatmap!",
                    "histogram",
                    "histogram!",
                    "bar",
                    "bar!",
                    "wireframe",
                    "wireframe!",
                    "hline!",
                    "vline!",
                    "title!",
                    "xlabel!",
                    "ylabel!",
                    "zlabel!",
                    "xlims!",
                    "ylims!",
                    "xticks!",
                    "yticks!",
                    "annotate!",
                    "savefig",
                    "gif",
                    "gr",
                    "plotly",
                    "plotlyjs",
                    "pyplot",
                    "theme",
                    "default",
                    "cgrad",
                    "palette",
                    "font",
                    "figure",
                    "subplot",
                    "xlabel",
                    "ylabel",
                    "title",
                    "legend",
                    "gcf",
                    "Figure",
                    "Axis",
                    "Axis3",
                    "lines",
                    "lines!",
                    "axislegend",
                    "Colorbar",
                    "latexstring",
                    "lineplot" -> new Inert("plotting");
            default -> isSubsolver(name) ? new Library(name) : null;
        };
    }

    private static boolean isSubsolver(String name) {
        return switch (name) {
            case "Ipopt",
                    "GLPK",
                    "Gurobi",
                    "HiGHS",
                    "Cbc",
                    "Clp",
                    "CPLEX",
                    "SCIP",
                    "BARON",
                    "MAiNGO",
                    "Juniper",
                    "Alpine",
                    "MadNLP",
                    "NLopt",
                    "KNITRO",
                    "Mosek",
                    "Xpress",
                    "SCS",
                    "ECOS",
                    "OSQP" -> true;
            default -> false;
        };
    }

    /** Carries out {@code import path: member as alias}, where member and alias may be empty. */
    private static void load(String path, String member, String alias) {
        Globals globals = ArionContext.get().globals();
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        Object known = named(name);
        if (known == null) {
            globals.addMissingPackage(name);
        } else if (!alias.isEmpty()) {
            globals.cell(alias).set(member.isEmpty() ? known : Fields.get(known, member));
        } else if (known instanceof Inert && !member.isEmpty()) {
            globals.cell(member).set(known);
        }
    }
}
