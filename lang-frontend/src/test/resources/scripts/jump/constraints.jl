m = Model()
@variable(m, x[1:2])
@NLparameter(m, weight[i = 1:2] == 10i)
@constraints(m, begin
    cap, x[1] + 1 <= 4
    -x[2] <= 0
    pair[i = 1:2, j = 1:2; i < j], x[i] >= x[j]
end)
println(pair[1, 2], " | ", name(cap), " | ", normalized_rhs(cap), " | ", value.(weight))
set_normalized_rhs(cap, 7)
println(cap, " | ", @constraint(m, 2 >= sum(x) >= 1), " | ", @constraint(m, x[1] in MOI.GreaterThan(-1)))
foreach(println, @constraint(m, [1 1; 1 -1] * x == [3, 0]))
println(value(v -> 3.0, @constraint(m, [5; x] in SecondOrderCone())) == [5, 3, 3])
println(num_constraints(m; count_variable_in_set_constraints = false))
@constraint(m, x <= 1)
