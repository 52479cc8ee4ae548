using JuMP, EAGO, Ipopt, GLPK, Gurobi, Revise, CSV, DataFrames, Plots, SomethingElse
import MathOptInterface as M
import JuMP: value, optimize!
import Pkg; Pkg.add("EAGO")
println(M.OPTIMAL, " ", Base.Iterators.flatten([[1], [2]]) |> collect)
p = plot(1:3, undefined_data, color = cgrad(:viridis), label = L"\alpha")
Plots.scatter!(p, [1], [2]); savefig("out.png"); display(p)
println("done")
frobnicate(1)
