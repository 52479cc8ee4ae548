alike(x::T, y::T) where {T} = true
alike(x, y) = false
@test (alike(1, 2), alike(1, 2.0)) == (true, false)

holds(v::Vector{Any}) = :anything
holds(v::Vector{Real}) = :mixed
holds(v::Vector{<:Real}) = :numbers
@test holds.([[1.5], Real[1, 2.5], Any[1]]) == [:numbers, :mixed, :anything]

struct Box{T}
    content::T
    spares::Vector{T}
end
kind(::Box{Float64}) = :float
kind(::Box{Int}) = :whole
@test (kind(Box(1.5, [2.5])), kind(Box(1, [2])), kind(Box{Float64}(1, [2]))) == (:float, :whole, :float)
@test Box{Float64}(10, [10]).content^19 == Box{Float64}(10, [10]).spares[1]^19 == 1e19
# Structs are equal only if their mutable parts are the same objects.
@test Box(1, [2]) != Box(1, [2])

(box::Box)(x; scale = 1) = scale * box.content * x
@test Box(3, [0]).([1, 2]; scale = 2) == [6, 12]

counted(x::Vararg{T,N}) where {T,N} = (T, N)
@test counted(1.5, 2.5, 3.5) == (Float64, 3)
