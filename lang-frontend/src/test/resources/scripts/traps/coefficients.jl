# A literal coefficient binds tighter than * and /.
x = 4; a = 1; b = 2; c = 5
println(1/2x)
println(2x^2)
println(2^3x)
println((a+b)c)
println(2(x+1)^2)
println(-2x, " ", 5x-1, " ", 2sqrt(x)c, " ", √x)
println(2e1, " ", 2f0, " ", 1E-3, " ", 1_000)
double(v) = 2v
println((double)(b))
try
    (a)(b)
catch e
    println(e isa MethodError)
end
