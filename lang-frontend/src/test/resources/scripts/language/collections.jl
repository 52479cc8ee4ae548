d = Dict("a" => 1)
d["b"] = 2; d["a"] += 10
println(sort(collect(keys(d))), " ", d["a"], " ", get(d, "c", 0), " ", haskey(d, "b"), " ", sum(values(d)))
cost = Dict((i, j) => i * j for i in 1:2, j in 1:2)
println(cost[2, 2], " ", cost[(1, 2.0)], " ", Dict(:k => 1.5), " ", Dict{String,Float64}())
for (key, count) in Dict(:only => 1)
    println(key, "=", count)
end
point = (x = 1, y = 2.5)
println(point, " ", point.y, " ", point[1], " ", point[:x], " ", keys(point), " ", (1,), " ", ())
struct Reactor
    volume::Float64
    name
end
mutable struct Tally
    count::Int
end
reactor = Reactor(2, "CSTR"); tally = Tally(0); tally.count += 2
println(reactor, " ", tally.count, " ", reactor isa Reactor)
v = Float64[]; push!(v, 3, 1); append!(v, [2]); pushfirst!(v, 9)
println(v, " ", sort(v), " ", sortperm(v, rev=true), " ", pop!(v), " ", 3 in v, " ", 2 ∉ Set([1, 2]))
println(union([1, 2], 2:3), " ", intersect(1:4, [2, 9]), " ", setdiff(1:3, 2), " ", unique([1, 1, 2]))
for (i, (a, b)) in enumerate(zip([1, 2], "xy"))
    print(i, a, b)
end
println()
reactor.volume = 3
