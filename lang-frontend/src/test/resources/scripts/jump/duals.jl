shown(values) = println(round.(values, digits = 5) .+ 0)

# The vertex (2, 6) of max 3x + 5y has the prices 0, 3/2 and 1.
m = Model()
@variable(m, x >= 0)
@variable(m, y >= 0)
@variable(m, idle >= 0)
rows = [@constraint(m, x <= 4), @constraint(m, 2y <= 12), @constraint(m, 3x + 2y + idle <= 18)]
@objective(m, Max, 3x + 5y + 0.25idle)
optimize!(m)
shown(shadow_price.(rows))
shown(dual.(rows))
shown([reduced_cost(x), reduced_cost(idle), dual(LowerBoundRef(idle))])

# With n fixed at 3, the optimum is b²/n at b = 6, whose slope is 2b/n = 4.
m = Model()
@variable(m, 0 <= v <= 9)
@variable(m, 1 <= n <= 3, Int)
@constraint(m, need, n * v == 6)
@objective(m, Min, n * v^2)
optimize!(m)
shown([dual(need), shadow_price(need)])

m = Model()
@variable(m, 0 <= a[1:3] <= 2)
@constraint(m, loose, sum(a) <= 5)
@constraint(m, area, a[1] * a[2] >= 3)
@constraint(m, spare, a[3] >= 1)
@constraint(m, narrow, a[1] <= 1)
optimize!(m)
compute_conflict!(m)
println(get_attribute(m, MOI.ConflictStatus()), " ", get_attribute(loose, MOI.ConstraintConflictStatus()))
print(copy_conflict(m)[1])
