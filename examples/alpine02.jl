# Alpine02 in five dimensions: a product of waves that grow with distance, with hundreds of local minima.
# The global minimum is -174.617, where every coordinate is 7.917.
using JuMP, EAGO

n = 5
wave(t) = sqrt(t) * sin(t)

model = Model(EAGO.Optimizer)
@variable(model, 0 <= x[1:n] <= 10)
@objective(model, Min, -prod(wave(x[i]) for i in 1:n))
optimize!(model)
