x = 2; n = 3
println(-x^2, " ", -2^2)
println(2^3^2)
println(x^-1)
println(1:n+1)
println(1 < x <= 2 < n, " ", 3 > x > 2)
println(10^(-6), " ", 10.0^-n)
m = -6
try
    10^m
catch e
    println(e isa DomainError)
end
