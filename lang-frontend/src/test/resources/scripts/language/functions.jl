"""
A docstring may show a session:

```julia
julia> scale(2)
20
```
"""
scale(x, by = 10; shift = 0) = x * by + shift
println(scale(2), " ", scale(2, 3), " ", scale(2; shift = 1), " ", scale(2, 3, shift = 1))
options = (shift = 5,); shift = 7
println(scale(1; options...), " ", scale(1; shift), " ", scale([1, 2]...))
describe(x::Int) = "integer"
describe(x::Real) = "real"
describe(x::AbstractVector) = "vector"
describe(x) = "anything"
describe(x, rest...) = "$(length(rest) + 1) things"
println(join([describe(1), describe(1.5), describe([1]), describe("a"), describe(1, 2, 3)], ", "))
function total(x::T...) where {T<:Real}
    s = zero(T)
    for v in x
        s += v
    end
    return s
end
println(total(1, 2), " ", total(1.0, 2.0))
half(x)::Float64 = x ÷ 2
first_type(v::Vector{T}) where T = T
println(half(5), " ", first_type([1.0]))
fib(n) = n < 2 ? n : fib(n - 1) + fib(n - 2)
println(fib(15), " ", [1, 4] .|> sqrt |> sum, " ", (sqrt ∘ abs)(-9))
println(map(1:3) do i
    i^2
end)
println(map((a, b) -> a + b, [1, 2], [10, 20]), " ", reduce(+, 1:4), " ", mapreduce(abs2, +, 1:3), " ", +(1, 2, 3))
anonymous = function (x) x + 1 end
println(anonymous(1), " ", filter(!iseven, 1:5), " ", findall(==(2), [2, 1, 2]))
F₂ = 2; Δt = 0.5; x′ = 1
println(F₂ * Δt ≤ x′ ≈ 1.0)
scale(1; shfit = 2)
