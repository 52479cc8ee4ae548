package io.arion4j.lang.runtime.value;

import org.jspecify.annotations.Nullable;

/** The names of the built-in types, and what each descends from. */
public final class TypeHierarchy {
    private TypeHierarchy() {}

    /** The name under which a built-in type is known here, or null if the name is not a type's. */
    public static @Nullable String canonical(String name) {
        return switch (name) {
            case "Int", "Int32", "Int16", "Int8", "Cint" -> "Int64";
            case "Float32", "Cdouble" -> "Float64";
            case "BitVector" -> "Vector";
            case "OrderedDict" -> "Dict";
            case "DataType" -> "Type";
            case "GenericAffExpr" -> "AffExpr";
            case "GenericQuadExpr" -> "QuadExpr";
            case "AbstractDataFrame" -> "DataFrame";
            case "BitMatrix" -> "Matrix";
            case "Any" -> name;
            default -> parent(name) == null ? null : name;
        };
    }

    static boolean descends(String name, String ancestor) {
        if (ancestor.equals("Any") || isArrayOfRank(name, ancestor)) {
            return true;
        }
        for (String current = name; current != null; current = parent(current)) {
            if (current.equals(ancestor)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isArrayOfRank(String name, String ancestor) {
        return (name.equals("Vector") && ancestor.equals("AbstractVector"))
                || (name.equals("Matrix") && ancestor.equals("AbstractMatrix"));
    }

    static int depth(String name) {
        String parent = parent(name);
        return parent == null ? 1 : 1 + depth(parent) + (name.equals("Vector") || name.equals("Matrix") ? 1 : 0);
    }

    static @Nullable String parent(String name) {
        return switch (name) {
            case "Real" -> "Number";
            case "Integer", "AbstractFloat", "Rational" -> "Real";
            case "Int64" -> "Signed";
            case "Signed", "Bool" -> "Integer";
            case "Float64" -> "AbstractFloat";
            case "String" -> "AbstractString";
            case "Vector", "Matrix" -> "Array";
            case "Array", "AbstractVector", "AbstractMatrix", "DenseAxisArray", "SparseAxisArray" -> "AbstractArray";
            case "AbstractRange" -> "AbstractVector";
            case "UnitRange", "StepRange", "StepRangeLen", "LinRange" -> "AbstractRange";
            case "Dict" -> "AbstractDict";
            case "Model" -> "AbstractModel";
            case "VariableRef" -> "AbstractVariableRef";
            case "AbstractVariableRef", "AffExpr", "QuadExpr", "NonlinearExpr", "Num", "Interval", "MC" ->
                "AbstractJuMPScalar";
            case "ErrorException",
                    "ArgumentError",
                    "DomainError",
                    "BoundsError",
                    "KeyError",
                    "MethodError",
                    "InexactError",
                    "DivideError",
                    "DimensionMismatch",
                    "UndefVarError",
                    "AssertionError",
                    "OverflowError",
                    "TypeError" -> "Exception";
            case "Number",
                    "AbstractString",
                    "Char",
                    "Symbol",
                    "Nothing",
                    "Missing",
                    "Function",
                    "Tuple",
                    "NamedTuple",
                    "Pair",
                    "Set",
                    "Type",
                    "Union",
                    "AbstractArray",
                    "AbstractDict",
                    "AbstractModel",
                    "Exception",
                    "IO",
                    "AbstractJuMPScalar",
                    "ConstraintRef",
                    "NTuple",
                    "Vararg",
                    "Expr",
                    "DataFrame",
                    "Problem",
                    "LoadedProblem" -> "Any";
            default -> null;
        };
    }
}
