# Will a liquid of three components split into two phases? It will if the Gibbs energy dips below its tangent
# plane at the feed. A local solver that starts from the feed stays there and says no.
using JuMP, EAGO, LinearAlgebra

A = [0.0 2.9 0.6     # Margules parameters
     2.9 0.0 1.1
     0.6 1.1 0.0]
feed = [0.16, 0.74, 0.10]

gibbs(x) = sum(xlogx, x) + x' * A * x / 2
slope = log.(feed) .+ 1 + A * feed

model = Model(EAGO.Optimizer)
set_attribute(model, "absolute_tolerance", 1e-5)
@variable(model, 0 <= x[1:3] <= 1)
@constraint(model, sum(x) == 1)
@objective(model, Min, gibbs(x) - gibbs(feed) - dot(slope, x - feed))
optimize!(model)

println(objective_value(model) < -1e-4 ? "it splits; a second phase is near $(round.(value.(x), digits = 3))" : "it is stable")
