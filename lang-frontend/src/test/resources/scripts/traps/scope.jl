# A top-level loop updates an existing global, as at the REPL. Each iteration has its own variables.
total = 0
for i in 1:3
    total += i
    inner = i
end
println(total, " ", @isdefined(inner), " ", @isdefined(i))
closures = []
for i in 1:3
    j = 10i
    push!(closures, () -> i + j)
end
println([f() for f in closures])
function leaves_total()
    total = -1
end
function sets_total()
    global total = 100
end
leaves_total(); println(total)
sets_total(); println(total)
function counter()
    count = 0
    () -> (count += 1)
end
tick = counter(); tick(); tick()
println(tick(), " ", counter()())
let total = total + 1
    println(total)
end
function forgets_global()
    total += 1
end
forgets_global()
