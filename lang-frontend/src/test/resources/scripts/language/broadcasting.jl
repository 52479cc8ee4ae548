v = [1, 2, 3]
println(v .* v, " ", 2 .^ v, " ", v .> 1, " ", v[v .> 1], " ", (!).(v .> 1), " ", 1 .< v .< 3)
println(v .+ [10 20], " ", round.([1.26, 2.0], digits=1), " ", max.(v, 2), " ", in.(v, Ref([1, 3])))
w = zeros(3); alias = w
w .= v ./ 2
w[2:end] .+= 1
println(alias)
@. w = 2v + sqrt(v^2)
println(alias, " ", (1, 2) .+ 1, " ", -v, " ", v - v, " ", 2 * (1:3), " ", v / 2)
println([i * j for i in 1:2, j in 1:3], " ", [(i, j) for i in 1:2 for j in 1:i], " ", [i for i in 1:6 if i % 2 == 0])
println(Bool[i > 1 for i in 1:2], " ", sum(i * j for i in 1:3, j in 1:2), " ", prod(i for i = 1:4))
lazy = (2x for x in v)
v[1] = 10
println(sum(lazy), " ", collect(0:0.1:0.3), " ", collect(range(-1, 1, length=5)), " ", 10:-3:1)
[1, 2] .+ [1, 2, 3]
