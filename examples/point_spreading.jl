# Place five points in a unit square so that the closest two are as far apart as can be.
using JuMP, EAGO

n = 5
model = Model(EAGO.Optimizer)
@variable(model, 0 <= p[1:n, 1:2] <= 1)
@variable(model, 0 <= gap² <= 2)
@constraint(model, [i = 1:n, j = i+1:n], sum((p[i, :] - p[j, :]) .^ 2) >= gap²)
@constraint(model, [i = 1:n-1], p[i, 1] <= p[i+1, 1])   # the points are interchangeable
@objective(model, Max, gap²)
optimize!(model)

println("the closest two are ", round(sqrt(value(gap²)), digits = 3), " apart")
