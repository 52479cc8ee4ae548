A = [4.0 2.0; 2.0 3.0]
@test cholesky(A).L ≈ [2 0; 1 √2] && isposdef(A) && !isposdef([1 2; 2 1])
λ, V = eigen([2 1; 1 2])
@test λ ≈ [1, 3] && abs.(V) ≈ fill(√0.5, 2, 2)
@test svdvals([3 0; 0 -4]) ≈ [4, 3] && rank([1 2; 2 4]) == 1 && pinv([1 1]) ≈ [0.5; 0.5] * [1]'
@test [0 2; 4 0] \ [6, 8] == [2, 3] && det([0 2; 4 0]) == -8 && [1.0 2.0] / [2 0; 0 4] == [0.5 0.5]
@test kron([1 2], [1, 10]) == [1 2; 10 20] && triu([1 2; 3 4], 1) == [0 2; 0 0] && diag([1 2; 3 4], -1) == [3]
@test Symmetric([1 2; 3 4], :L) == [1 3; 3 4] && LowerTriangular([1 2; 3 4]) == [1 0; 3 4]
@variable(Model(), x)
@test value(_ -> 2.0, det([x 1 0; 1 x 1; 0 1 x])) == 4
@test findnz(sparse([1, 2, 2], [2, 1, 1], [5, 1, 2])) == ([2, 1], [1, 2], [3, 5])
n = 230
@test eigmax(diagm(1.0:n)) == n
println("done")
inv([1 2; 2 4])
