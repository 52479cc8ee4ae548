println(4/2, " ", 7÷2, " ", -7÷2, " ", -7%2, " ", mod(-7, 2), " ", mod(7, -2), " ", fld(-7, 2))
println(10^18, " ", 10^19)
println(true + true, " ", 2.5 * true, " ", sum([true, false, true]))
v = [10, 20, 30, 40]; n = 4
println(v[n÷2])
println(v[n/2])
