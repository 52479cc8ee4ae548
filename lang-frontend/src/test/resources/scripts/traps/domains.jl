x = -2.0
println(x^4.0)
for f in (() -> sqrt(x), () -> log(x), () -> x^1.852, () -> acos(x), () -> xlogx(x))
    try
        f()
    catch e
        println(typeof(e))
    end
end
println(log(0), " ", 1/0, " ", 0/0)
sqrt(x)
