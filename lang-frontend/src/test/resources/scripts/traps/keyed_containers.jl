m = Model()
idx = Any[2, 3, 4]
@variable(m, x[idx])
println(x[2], " ", x[end], " ", first(all_variables(m)))
x[1]
