function report(model)
    optimize!(model)
    @test isempty(primal_feasibility_report(model, atol = 1e-5))
    println(termination_status(model), " ", round(objective_value(model), digits = 2) + 0)
end

m = Model()
@variable(m, -1 <= x[1:4] <= 2)
only_one = @constraint(m, x in SOS1())
@objective(m, Max, [1, 3, -7, 2]' * x)
report(m)  # 7, by x[3] = -1
delete(m, only_one)
@constraint(m, pair, x in SOS2([4, 1, 3, 2]))
println(pair)
report(m)  # 11: the neighbours are 2 and 4, 4 and 3, 3 and 1

m = Model()
@variable(m, -5 <= y <= 9)
@variable(m, z, Bin)
@constraint(m, low, !z --> {y <= -4})
@constraint(m, z --> {log(y) >= 2})
@objective(m, Min, y^2)
println(low)
report(m)  # 16, where the logarithm is undefined

m = Model()
@variable(m, 0 <= p <= 3)
@variable(m, 0 <= q <= 9)
@constraint(m, p - q ⟂ p)
@objective(m, Min, (q - 7)^2 + p)
report(m)  # 3: p = min(q, 3)

m = Model()
@variable(m, batch in Semicontinuous(4, 8))
@variable(m, crates in Semiinteger(3, 9))
@objective(m, Min, (batch - 1)^2 + (crates - 2.2)^2)
report(m)  # 1 + 0.64

m = Model()
@variable(m, t)
@variable(m, 1 <= w[1:2] <= 3)
@constraint(m, [t; 2; w] in RotatedSecondOrderCone())
@objective(m, Min, t)
report(m)  # 4t ≥ 2

m = Model()
@variable(m, 1 <= next[1:4] <= 4, Int)
@constraint(m, next in MOI.Circuit(4))
@constraint(m, [next[1], next[2]] in MOI.Table([2 1; 3 4; 4 1]))
@constraint(m, [1; next[3:4]] in MOI.CountBelongs(3, Set([2])))
@objective(m, Min, next[1])
optimize!(m)
println(round.(Int, value.(next)))  # 1, 3, 2, 4 is the tour
