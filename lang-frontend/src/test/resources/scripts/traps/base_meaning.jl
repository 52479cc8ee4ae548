# Each line holds in Julia.
@test diagm(1 => [5, 6], -1 => [7]) == [0 5 0; 7 0 6; 0 0 0]
@test last(0:1/48:2) == 2.0 && length(0:1/49:1) == 50 && (0:1/3:1)[3] == 2 / 3
@test range(stop = 4, length = 3) == 2:4 && range(stop = 1, step = 0.25, length = 3) == [0.5, 0.75, 1.0]
@test map(x -> 2x, (p = 1, q = 4)) == (p = 2, q = 8) && map(uppercase, "ab") == "AB"
function rebound()
    total = 0
    for i in 1:3, j in 1:2
        total += i
        i = 100
    end
    return total
end
@test rebound() == 12
function lazy()
    n, k = 3, 1
    terms = (k * i for i in 1:n)
    n, k = 9, 2
    return sum(terms)
end
@test lazy() == 12
function typed()
    local a::Float64
    b::Int = 2.0
    a = 3
    b += 1.0
    return a, b
end
@test typed() === (3.0, 3)
pairs_of(; given...) = [name => value for (name, value) in given]
@test pairs_of(u = (1, 2), v = 3) == [:u => (1, 2), :v => 3]
relayed(; given...) = (values(given), haskey(given, :u), given[:u], pairs_of(; given...))
@test relayed(u = 7) == ((u = 7,), true, 7, [:u => 7])
@test isnan(findmin([2.0, NaN, 1.0])[1]) && argmin([2.0, NaN, 1.0]) == 2 && isnan(median([1.0, NaN, 3.0]))
@test maximum(Dict(1 => 9, 2 => 3)) == (2 => 3) && argmax(Dict(1 => 9, 2 => 3)) == 1
@test deleteat!([4, 5, 6], [true, false, true]) == [5] && union!([1, 2], [2, 3]) == [1, 2, 3]
@test copyto!(zeros(3), [8]) == [8, 0, 0] && reverse(1 => 2) == (2 => 1)
@test size(stack([ones(2, 3), ones(2, 3)])) == (2, 3, 2) && stack([[1, 2], [3, 4]]; dims = 1) == [1 2; 3 4]
@test cumsum([1 2; 3 4]; dims = 2) == [1 3; 3 7] && diff([1 2; 4 8]; dims = 1) == [3 6]
@test reverse([1 2; 3 4]; dims = 1) == [3 4; 1 2] && permutedims([1 2; 3 4], (2, 1)) == [1 3; 2 4]
@test hypot(3e200, 4e200) ≈ 5e200 && tand(45) == 1 && foldr(-, [1, 2, 3]) == 2
@test sort([1, 3, 2]; lt = >) == [3, 2, 1] && 'a':'c' == ['a', 'b', 'c']
@test 1//3 + 1//6 === 1//2 && (2//3)^-2 == 9 / 4 && 1//4 * 2.0 === 0.5 && 8^(1//3) == 2 && string([1//2, 1]) == "Rational{Int64}[1//2, 1//1]"
struct Tag
    id::Int
end
@test Tag(1) === Tag(1) && Tag(1) !== Tag(2)

m = Model()
@variable(m, 1 <= x[0:2] <= 3)
@variables s
@test lastindex(x) == 2
kind(::Real) = "real"
kind(_) = "other"
@test kind(x[0]) == "other" && kind(2x[0]) == "other" && kind(s) == "real" && !(x[0] isa Number) && 2x[0] isa AffExpr
weight(v::Float64) = 5v
weight(v) = v
@operator(m, op_weight, 1, weight)
@test value(_ -> 2.0, op_weight(x[0])) == 10 && value(_ -> 2.0, weight(x[0])) == 2
big_one = @NLexpression(m, x[1+1] * 10^19 * 4000000000 * 2^-1 * prod(100 for i in 1:10))
@test value(_ -> 1.0, big_one) ≈ 2e48
println("done")
@constraint(m, [x[0], x[1]] <= [2])
