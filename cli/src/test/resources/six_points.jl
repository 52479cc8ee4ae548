# Six points in the unit square, as far apart as they can be: at a squared distance of 13/36.
using JuMP, EAGO
model = Model(EAGO.Optimizer)
@variable(model, 0 <= x[1:6] <= 1)
@variable(model, 0 <= y[1:6] <= 1)
@variable(model, 0 <= d <= 2)
@constraint(model, [i in 1:5], x[i] <= x[i + 1])
@constraint(model, [i in 1:6, j in i+1:6], (x[i] - x[j])^2 + (y[i] - y[j])^2 >= d)
@objective(model, Max, d)
