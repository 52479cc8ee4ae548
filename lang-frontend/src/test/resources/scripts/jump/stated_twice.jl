# The second statement is rewritten, reordered and scaled, and names its extension wrongly.
SourceCodeMcCormick.@variables p[1:2]
problem = Problem("wave", [p[1], p[2]], -(p[1] + 1)^2 * sin(p[2]), zeros(2), 3 .* ones(2); leq = [p[1] * p[2] - 4], geq = [p[2] - 0.5])
bounder = GroupMethod(:nSimplex, LoadedProblem(problem), max_parallel_nodes = 64, cpu_solver = GLPK.Optimizer());

m = JuMP.Model()
JuMP.set_optimizer(m, () -> EAGO.Optimizer(SubSolvers(; t = ext)))
JuMP.set_attribute(m, "enable_optimize_hook", true)
@variable(m, 0 <= x[1:2] <= 3)
@constraint(m, 2x[2] >= 1)
@constraint(m, 4 >= x[2] * x[1])
@objective(m, Max, sin(x[2]) * (x[1]^2 + 2x[1] + 1))
optimize!(m)
println(termination_status(m), " ", isapprox(objective_value(m), 16sin(4/3), rtol = 1e-3))

once = Model(() -> EAGO.Optimizer(SubSolvers(t = bounder)))
optimize!(once)
println(isapprox(objective_value(once), -16sin(4/3), rtol = 1e-3), " ", round(value(p[1]), digits=1))

function complaint(; upper = 3, limit = 4, sense = MAX_SENSE, shift = 1, count = 2)
    m = Model(() -> EAGO.Optimizer(SubSolvers(t = bounder)))
    @variable(m, 0 <= x[i = 1:count] <= (i == 2 ? upper : 3))
    @constraint(m, x[2] >= 0.5)
    @constraint(m, area, x[1] * x[2] <= limit)
    @objective(m, sense, (x[1] + shift)^2 * sin(x[2]))
    try optimize!(m) catch e; println(e.msg) end
end
complaint(count = 3)
complaint(upper = 2.5)
complaint(limit = 4.001)
complaint(shift = 1.001)
