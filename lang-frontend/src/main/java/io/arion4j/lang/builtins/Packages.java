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
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import org.jspecify.annotations.Nullable;

/** What the names of Julia's packages stand for. Importing any package is harmless. */
final class Packages {
    /** A package whose members are in the libraries, under their qualified or their plain names. */
    private record Library(String name) implements JuliaObject {
        @Override
        public Object field(String member) {
            Globals globals = ArionContext.get().globals();
            Object value = member.equals("Optimizer") && !name.equals("MOA")
                    ? ModelLibrary.optimizerType(name)
                    : globals.builtin(name + "." + member);

            value = value == null ? globals.builtin(member) : value;
            if (value == null && name.equals("CUDA")) {
                return new Inert(name);
            }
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
        return switch (name) {
            case "#import" -> Effects.procedure(a -> load(a.text(0), a.text(1), a.text(2)));
            case "#export" ->
                Effects.procedure(a ->
                        a.from(0).forEach(each -> ArionContext.get().globals().export(Show.print(each))));
            default -> null;
        };
    }

    /** The package, or the function of a plotting package, that has the given name. */
    static @Nullable Object named(String name) {
        return switch (name) {
            case "MOI", "MathOptInterface" -> new Library("MOI");
            case "MultiObjectiveAlgorithms" -> new Library("MOA");
            case "Base",
                    "JSON",
                    "StaticArrays",
                    "Interpolations",
                    "SQLite",
                    "DBInterface",
                    "ForwardDiff",
                    "DifferentiationInterface",
                    "MOI.Nonlinear",
                    "MOI.FileFormats",
                    "UnPack",
                    "Parameters",
                    "IntervalArithmetic",
                    "CUDA",
                    "BenchmarkTools",
                    "OrderedCollections",
                    "SparseArrays",
                    "StableRNGs",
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
            case "Main" -> ArionContext.get().globals().main();
            case "Pkg", "Revise" -> new Inert(name);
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
            default -> ForeignPackage.isSolver(name) ? new ForeignPackage(name, true) : null;
        };
    }

    /** Carries out {@code import path: member as alias}, where member and alias may be empty. */
    private static void load(String path, String member, String alias) {
        Globals globals = ArionContext.get().globals();
        if (path.startsWith(".") || path.equals("Main") || path.startsWith("Main.")) {
            loadOwn(globals, path, member, alias);
            return;
        }
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        Object known = named(name);
        if (known == null) {
            globals.addMissingPackage(name);
            if (!alias.isEmpty() && member.isEmpty()) {
                globals.cell(alias).set(new ForeignPackage(name, false));
            }
        } else if (!alias.isEmpty()) {
            globals.cell(alias).set(member.isEmpty() ? known : Fields.get(known, member));
        } else if (known instanceof Library library
                && !member.isEmpty()
                && globals.builtin(member) == null
                && globals.builtin(library.name() + "." + member) != null) {
            globals.cell(member).set(library.field(member));
        } else if (known instanceof Inert && !member.isEmpty()) {
            globals.cell(member).set(known);
        }
    }

    /** Imports from the script's own modules. One leading dot is this module, and each further one its parent. */
    private static void loadOwn(Globals globals, String path, String member, String alias) {
        String relative = path.replaceFirst("^\\.+", "");
        Object found = globals;
        Globals start = globals;
        for (int dots = path.length() - relative.length(); dots > 1; dots--) {
            start = start.parent();
            found = start;
        }
        String last = relative.substring(relative.lastIndexOf('.') + 1);
        for (String part : relative.split("\\.", -1)) {
            found = Fields.get(found, part);
        }
        if (member.isEmpty()) {
            globals.cell(alias.isEmpty() ? last : alias).set(found);
        } else if (!alias.isEmpty() || Fields.get(found, member) instanceof Callable) {
            globals.cell(alias.isEmpty() ? member : alias).set(Fields.get(found, member));
        }
        if (found instanceof Globals module && alias.isEmpty()) {
            globals.use(module, member);
        }
    }
}
