using LinearAlgebra
A = [2.0 1.0; 1.0 3.0]; b = [3.0, 5.0]
println(dot(b, b), " ", b ⋅ b, " ", norm([3, 4]), " ", norm([3, -4], 1), " ", norm([3, -4], Inf), " ", tr(A))
println(A \ b ≈ [0.8, 1.4], " ", inv(A) * A ≈ [1 0; 0 1], " ", det(A) ≈ 5, " ", eigvals(A) ≈ [5 - √5, 5 + √5] / 2)
println([1 1; 1 2; 1 3] \ [2, 4, 6] .+ 1 ≈ [1, 3])
println(A + 2I, " ", A^2, " ", diagm([1, 2]), " ", Diagonal([1, 2]) * b, " ", Matrix(Symmetric([1 2; 9 4])), " ", transpose([1 2; 3 4]))
println(cross([1, 0, 0], [0, 1, 0]), " ", Matrix{Float64}(I, 2, 2))
b * b
