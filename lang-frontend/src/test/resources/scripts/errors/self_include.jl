include("self_include.jl")
