I = 1:2; D = [3, 4]; objective = 5; bounds = (0, 1); pi = 3; sum = 2
m = Model()
@variable(m, i)
@variable(m, x[i in I] <= D[i])
println(i, " ", upper_bound(x[2]), " ", objective + pi + sum, " ", Base.sum(D))
sqr(v) = "mine"
println(sqr(2))
e^2
