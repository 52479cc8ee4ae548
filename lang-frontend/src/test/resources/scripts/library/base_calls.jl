@test get(() -> 5, Dict(:a => 1), :b) == 5
@test keys(Dict(1 => 0, 2 => 0)) == keys(Dict(2 => 0, 1 => 0)) == Set([1, 2])
@test mergewith(+, Dict(:a => 1), Dict(:a => 2, :b => 4)) == Dict(:a => 3, :b => 4)
@test isequal([1, missing] .!= 1, [false, missing])
@test findall(isequal(NaN), [1, NaN]) == [2]
shared = [1]
twins = deepcopy([shared, shared])
push!(twins[1], 2)
@test (twins[2], shared) == ([1, 2], [1])

@test (round(2.5, RoundUp), round(Int, -2.5, RoundNearestTiesAway), round(-2.5, RoundNearestTiesUp)) == (3, -3, -2)
@test (mod(1 // 3, 1 // 6), 7 // 2 ÷ (1 // 3), floor(-7 // 2)) === (0 // 1, 10, -4 // 1)
@test (1 // 3 == 1 / 3, 1 // 3 > 1 / 3, 1 // 2 == 0.5, 2^53 + 1 == 2.0^53, 2^53 + 1 > 2.0^53) == (false, true, true, false, true)
@test (mod(0, 1:3), gcd([12, 18, 8]), lcm(2, 3, 4), isqrt(24), copysign(2, -0.0), digits(120)) == (3, 2, 12, 4, -2, [0, 2, 1])
@test (sinc(0), sinc(0.5)) == (1, 2 / π)

A = [1 5; 7 2]
@test [i * v for (i, v) in enumerate(A)] == [1 15; 14 8]
@test A[findall(>(4), A)] == [7, 5]
@test findmax(A; dims = 2) == ([5; 7][:, :], [CartesianIndex(1, 2); CartesianIndex(2, 1)][:, :])
@test (sum(A; dims = (1, 2))[1], any(>(6), A; dims = 1), sort(A; dims = 2, rev = true)) == (15, [true false], [5 1; 7 2])
@test (mapslices(cumsum, A; dims = 1), sum.(eachslice(A; dims = 1))) == ([1 5; 8 7], [6, 9])
@test cat(A, 2A; dims = 3)[2, 1, :] == [7, 14]
@test (partialsort([3, 1, 2], 1:2), findnext(iseven, [2, 1, 4], 2), indexin([4], [2, 4, 4])) == ([1, 2], 3, [2])
@test (resize!([1, 2, 3], 2), clamp!([1, 5], 2, 3), deleteat!([1, 2, 3], [1, 3]), symdiff([1, 2], [2, 3])) == ([1, 2], [2, 3], [2], [1, 3])

@test (replace("abc", "a" => "b", "b" => "c"), replace([1, 2], 1 => 2, 2 => 3)) == ("bcc", [2, 3])
@test (strip("xaxx", 'x'), split(" a b c"; limit = 2), string(-5; pad = 3), findfirst("na", "banana")) == ("a", ["a", "b c"], "-005", 3:4)
ENV["THREADS"] = 4
@test (withenv(() -> ENV["THREADS"], "THREADS" => "1"), ENV["THREADS"]) == ("1", "4")

B = [1.0 2; 3 4]
@test all(F -> F \ [5, 11] ≈ [1, 2], [lu(B), qr(B)])
@test cholesky([4 2; 2 3]) \ [8, 8] ≈ [1, 2]
@test exp([0 3; -3 0]) ≈ [cos(3) sin(3); -sin(3) cos(3)]
@test abs.(nullspace([3 4])) ≈ [0.8; 0.6][:, :]
@test (opnorm(B, 1), opnorm(B, Inf), B[diagind(B)], SymTridiagonal([1, 2], [3]), 2I(2)) == (6, 7, [1, 4], [1 3; 3 2], [2 0; 0 2])
@test quantile([4, 1, 2, 3], [0.25, 1]) == [1.75, 4]

table = linear_interpolation([0, 1, 3], [3, 1, 2]; extrapolation_bc = Line())
@variable(Model(), 0 <= x <= 9)
@test table.([-1, 0.5, 2, 5]) == [value(_ -> at, table(x)) for at in [-1, 0.5, 2, 5]] == [5, 2, 1.5, 3]
@test_throws BoundsError linear_interpolation([0, 1], [0, 1])(x)

df = DataFrame(k = [2, 1, 2], v = [1, 2, 3])
df.w .= 0.5
for row in eachrow(df)
    row.w += row.v
end
@test df.w == [1.5, 2.5, 3.5]
@test combine(groupby(df, :k), [:v, :w] .=> sum).v_sum == [2, 4]
@test transform(groupby(df, :k), :v => sum => :total).total == [4, 2, 4]
@test [key.k for (key, _) in pairs(groupby(df, :k))] == [1, 2]
@test sort(df, [:k, order(:v; rev = true)]).v == [2, 3, 1]
other = DataFrame(key = [1, 3], u = [10, 30])
joined = outerjoin(df, other; on = :k => :key)
@test isequal((joined.k, joined.u), ([2, 1, 2, 3], [missing, 10, missing, 30]))
@test (semijoin(df, other; on = :k => :key).v, antijoin(df, other; on = :k => :key).v) == ([2], [1, 3])
@test isequal(CSV.read(IOBuffer("a,b\nx,1\ny,1\nz,1\n\"\",2\n,3\n"), DataFrame).a, ["x", "y", "z", "", missing])
