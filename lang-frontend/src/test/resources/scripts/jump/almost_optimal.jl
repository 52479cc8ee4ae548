using JuMP, EAGO
m = Model(EAGO.Optimizer)
set_silent(m)
@variable(m, 0 <= x <= 2)
@constraint(m, sin(x) >= 1 + 4e-7)
@objective(m, Min, x)
optimize!(m)
println(termination_status(m), " ", is_solved_and_feasible(m), " ", is_solved_and_feasible(m; allow_almost = true))
