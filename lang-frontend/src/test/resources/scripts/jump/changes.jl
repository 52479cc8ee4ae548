m = Model()
@variable(m, [0, 1] .<= x[1:2] .<= [4, 5], Int)
@variable(m, S[1:2, 1:2] >= 0, Symmetric)
@test S[1, 2] === S[2, 1] && num_variables(m) == 5 && lower_bound.(x) == [0, 1]

# A change in place reaches every holder, but not what was built before.
cost = AffExpr(1.0)
alias = cost
before = @constraint(m, cost + x[1] <= 9)
grow!(e) = add_to_expression!(e, 2, x[2])
grow!(cost)
@expression(m, loads[i = 1:2], 3x[i])
add_to_expression!(loads[1], x[2], x[2])
println(alias, "; ", before, "; ", m[:loads], "; ", coefficient(cost, x[2]), " ", constant(cost))

@constraint(m, room, 2x[1] + x[2] + 1 <= 8)
set_normalized_coefficient(room, x[2], 0.5)
@objective(m, Max, x[1])
set_objective_coefficient(m, x[2], 1)
println(room, "; ", objective_function(m), "; ", constraint_object(room).set.upper)
optimize!(m)
println(objective_value(m))  # 7, at (2, 5)
undo = relax_integrality(m)
optimize!(m)
println(round(objective_value(m), digits = 4))  # 7.25
undo()
println(list_of_constraint_types(m))
@test all_constraints(m, VariableRef, MOI.LessThan{Float64}) == UpperBoundRef.(x)
@test num_constraints(m, AffExpr, MOI.LessThan{Float64}) == 2
println(primal_feasibility_report(m, Dict(x[1] => 4.0, x[2] => 1.5), skip_missing = true))

twin, parts = copy_model(m)
set_upper_bound(parts[x[2]], 2)
optimize!(twin)
@test objective_value(twin) == 5 && upper_bound(x[2]) == 5

m = Model(() -> AmplNLWriter.Optimizer(Bonmin_jll.amplexe, ["print_level=0"]))
set_attribute(m, "threads", "many")
@variable(m, 0.5 <= u[1:2] <= 4)
total = Expr(:call, :+)
foreach(v -> push!(total.args, :($v^2)), u)
add_nonlinear_constraint(m, :(2 <= *($(u...)) <= 10^20))
set_nonlinear_objective(m, MIN_SENSE, total)
optimize!(m)
println(round(objective_value(m), digits = 3))  # 4, as u₁² + u₂² ≥ 2u₁u₂
