#= A block comment #= nests =#
   and hides code: error("not run") =#
classify(n) = n < 0 ? "negative" : n == 0 ? "zero" : "positive"
println(classify.([-1, 0, 1]))
for i in 1:10
    iseven(i) && continue
    i > 5 && break
    print(i, " ")
end
println()
for i = 1:2, j ∈ i:3
    j == 3 && i == 2 && break
    print((i, j))
end
println()
k = 27; steps = 0
while k != 1
    global k = iseven(k) ? k ÷ 2 : 3k + 1
    steps += 1
end
println(steps)
if steps < 100 || error == nothing
    println("few")
elseif steps < 200
    println("some")
else
    println("many")
end
y = begin a = 2; a^3 end
println(y, " ", (a = 3; a + 1))
result = try
    error("no ", 1)
catch err
    err.msg
finally
    println("finally")
end
println(result)
for i in 1:10^15
    i == 3 && break
end
(a, b), c = (1, 2), 3
a, b = b, a
head, rest... = [1, 2, 3]
println(a, b, c, " ", head, rest)
try
    try sqrt(-1) catch; rethrow() end
catch outer
    println(typeof(outer))
end
