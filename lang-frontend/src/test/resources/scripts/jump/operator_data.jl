# An operator is called during each solve, so it sees the data of that time.
centre = [1.0]
miss(v) = (v - centre[1])^2 + floor_cost
m = Model()
@operator(m, op_miss, 1, miss)
@variable(m, 0 <= v <= 3)
@objective(m, Min, op_miss(v))
println(objective_function(m))
for (centre[1], cost) in [(2.0, 1.0), (5.0, 0.5)]
    global floor_cost = cost
    optimize!(m)
    println(round(value(v), digits = 3), " ", round(objective_value(m), digits = 3))
end
