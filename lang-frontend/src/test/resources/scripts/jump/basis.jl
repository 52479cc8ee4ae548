shown(range) = println(round.(range, digits = 9))

# Wyndor's glass plant: the vertex (2, 6) stays optimal for a cost of y from 2 up, and for capacities from
# 2 up, from 6 to 18, and from 12 to 24.
m = Model()
@variable(m, x >= 0)
@variable(m, y >= 0)
@variable(m, 0 <= idle <= 5)
rows = [@constraint(m, x <= 4), @constraint(m, 2y <= 12), @constraint(m, 3x + 2y + idle + 1 <= 19)]
@objective(m, Max, 3x + 5y + 0.25idle)
optimize!(m)
println(objective_value(m), value.([x, y, idle]))
report = lp_sensitivity_report(m)
foreach(part -> shown(report[part]), [y; idle; rows; LowerBoundRef(idle); UpperBoundRef(idle)])
println(join(get_attribute.([x, idle], MOI.VariableBasisStatus()), " "))
println(join(get_attribute.([rows; LowerBoundRef(idle); UpperBoundRef(idle)], MOI.ConstraintBasisStatus()), " "))
data = lp_matrix_data(m)
println(data.A, data.b_upper, data.c, data.x_upper, data.sense)
set_integer(x)
optimize!(m)
@test_throws "only a linear program" lp_sensitivity_report(m)
