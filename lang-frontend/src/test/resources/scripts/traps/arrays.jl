A = [1 2; 3 4]
println(A[2], " ", A[3], " ", vec(A), " ", A[end, 1], " ", A[:, 2], " ", A[1, :])
v = [1.0, 2.0]; w = v; w[1] = 7
println(v, " ", v === w, " ", v === copy(v), " ", v == copy(v))
println(v' * v, " ", v' * A * v, " ", A * v, " ", v * v')
flat = vec(A); flat[1] = 9; push!(flat, 5)
println(A, " ", length(A), " ", v .+ 1)
v + 1
