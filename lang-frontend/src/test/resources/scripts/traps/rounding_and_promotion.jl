println(round(0.5), " ", round(1.5), " ", round(2.5), " ", round(-0.5), " ", round(Int, 3.5), " ", round(7))
println(round(3.14159, digits=3), " ", round(1234.5, sigdigits=2), " ", floor(Int, -1.5), " ", ceil(1.2))
println([0.5, 1114], " ", Any[0.5, 1114], " ", [true, 2], " ", Float64[1, 2], " ", [true, false])
counts = [1, 2]
counts[1] = 3.0
println(counts)
counts[1] = 0.5
