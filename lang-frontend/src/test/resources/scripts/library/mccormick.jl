X = interval(-1, 3)
println(X^2 - 2X, " ", X - X, " ", 1 / (1 .. 4), " ", diam(X), " ", 0 in X)
@test inf(interval(0.1) + 0.2) < sup(interval(0.1) + 0.2) && inf(exp(X)) <= exp(-1) <= inf(exp(X)) + 1e-12

@test X ∩ (0 .. 5) == interval(0, 3) && X ⊆ X ∪ (4 .. 5) && [1, 2] ∩ [2] == [2]

# On [0, 4] × [1, 3] at (1, 2), xy lies between the planes x and 3x.
x, y = MC{2,NS}(1.0, Interval(0.0, 4.0), 1), MC{2,NS}(2.0, Interval(1.0, 3.0), 2)
z = x * y
@test [z.cv, z.cc, z.Intv.lo, hi(z), z.cv_grad..., z.cc_grad...] ≈ [1, 3, 0, 12, 1, 0, 3, 0] atol = 1e-9

@variables v10, v2
product = kgen(v2 * v10)
out = CUDA.zeros(Float64, 2, 8)
product(out, CuArray([1.0 0 4; 4 0 4]), CuArray([2.0 1 3; 3 1 3]))
@test Array(out)[1, :] ≈ [1, 3, 0, 12, 1, 0, 3, 0] atol = 1e-9
@test out[2, 1:2] ≈ [12, 12]
product(out, [5.0 0 4; 4 0 4], [2.0 1 3; 3 1 3])
