m = Model()
L = [0, -1]; U = [1, 2]
@variable(m, L[i] <= x[i=1:2] <= U[i], start = i / 2)
@variable(m, y[1:2, 1:2], Bin)
@variable(m, 3 ≤ z, Int)
@variable(m, fixed == 4)
@variable(m, flow[p in ["a", "b"], t = 0:1] >= t)
@variable(m, triangle[i = 1:3, j = i:3; i + j != 4])
anonymous = @variable(m, [1:2], lower_bound = 0, base_name = "w")
@variables(m, begin
    0 <= a <= 10^(-6)
    b, (start = 1, upper_bound = 2)
    c[1:1] >= 0, Int
end)
@variable m 5 >= d >= -5
println(join(name.(all_variables(m)), " "))
println(lower_bound.(x), " ", start_value(x[2]), " ", is_binary(y[1, 2]), " ", lower_bound(z), " ", is_integer(c[1]), " ", fix_value(fixed))
println(lower_bound(flow["b", 1]), " ", upper_bound(a), " ", upper_bound(b), " ", lower_bound(d), " ", num_variables(m))
println(x, " ", y, " ", sum(flow[:, 1]), " ", sum(triangle[1, :]), " ", [triangle[k] for k in eachindex(triangle)])
display(flow)
fix(z, 5; force = true)
println(is_fixed(z), " ", has_lower_bound(z))
fix(a, 0)
