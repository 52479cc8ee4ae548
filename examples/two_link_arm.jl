# A model in ARION's form, with its GroupMethod: bend an arm of two links to reach a target with the least effort,
# keeping the elbow away from an obstacle.
using ARION, SourceCodeMcCormick

SourceCodeMcCormick.@variables θ[1:2]
elbow = 1.0 .* [cos(θ[1]), sin(θ[1])]
hand = elbow + 0.8 .* [cos(θ[1] + θ[2]), sin(θ[1] + θ[2])]

miss = sum(sqr, hand - [0.9, 1.1])
effort = 0.1 * (sqr(θ[1]) + sqr(θ[2]))
clearance = sum(sqr, elbow - [1.0, 0.3]) - sqr(0.5)

arm = Problem("arm", [θ[1], θ[2]], 10miss + effort, [-π, -π], [π, π]; geq = [clearance])
optimize!(GroupMethod(:Sobol, LoadedProblem(arm), num_eval_points = 32))

println("angles ", round.(value.(θ), digits = 3))
