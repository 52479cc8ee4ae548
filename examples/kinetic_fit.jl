# Fit the rate constants of A → B → C to readings of B. The readings are simulated, with noise.
using JuMP, EAGO, CSV, DataFrames

data = CSV.read(joinpath(@__DIR__, "data", "kinetics.csv"), DataFrame)

model = Model(EAGO.Optimizer)
@variable(model, 0.25 <= k1 <= 2)
@variable(model, 0.01 <= k2 <= 0.2)

predicted(t) = 100k1 / (k1 - k2) * (exp(-k2 * t) - exp(-k1 * t))
@objective(model, Min, sum((predicted(row.time) - row.intermediate)^2 for row in eachrow(data)))
optimize!(model)

@printf("k1 = %.3f, k2 = %.3f, squared error %.2f\n", value(k1), value(k2), objective_value(model))
