package io.arion4j.lang.builtins;

import io.arion4j.lang.builtins.jump.ModelLibrary;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Type;

/**
 * A package that is not here. Its {@code Optimizer} is accepted, since Arion4j solves in its place. So is every other
 * member of a {@code solver}'s package, such as {@code Gurobi.Env} or a path in a {@code _jll}.
 */
record ForeignPackage(String name, boolean solver) implements JuliaObject {
    /** Something that would have set up another solver. */
    private record Setting(String name) implements JuliaObject, Callable {
        @Override
        public Object call(Arguments arguments) {
            arguments.from(0);
            arguments.keywords();
            return this;
        }

        @Override
        public Object field(String member) {
            return new Setting(member);
        }

        @Override
        public Type type() {
            return Type.of("Symbol");
        }

        @Override
        public String show() {
            return name;
        }
    }

    static boolean isSolver(String name) {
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
                    "MosekTools",
                    "Xpress",
                    "SCS",
                    "ECOS",
                    "OSQP",
                    "AmplNLWriter",
                    "GAMS",
                    "PATHSolver",
                    "Pavito",
                    "Pajarito",
                    "Clarabel",
                    "COPT",
                    "NEOSServer" -> true;
            default -> name.endsWith("_jll");
        };
    }

    @Override
    public Object field(String member) {
        if (member.equals("Optimizer")) {
            return ModelLibrary.optimizerType(name);
        }
        if (!solver) {
            throw JuliaError.unsupported(name + "." + member + ", as the package " + name + " is not available", "");
        }
        return new Setting(member);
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
