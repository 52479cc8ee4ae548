# Choose the teeth of two pairs of gears: a reduction within 0.05% of 2π, from as little metal as possible.
using JuMP, EAGO

model = Model(EAGO.Optimizer)
@variable(model, 14 <= driver[1:2] <= 30, Int)
@variable(model, 20 <= driven[1:2] <= 70, Int)
@constraint(model, 0.9995 <= prod(driven) / prod(driver) / 2π <= 1.0005)
@objective(model, Min, (sum(abs2, driver) + sum(abs2, driven)) / 100)
optimize!(model)

println("teeth: ", round.(Int, value.(driver)), " drive ", round.(Int, value.(driven)))
