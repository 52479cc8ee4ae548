abstract type Shape end
abstract type Round <: Shape end
struct Disc <: Round
    r::Float64
    Disc(r) = r < 0 ? throw(Negative(r)) : new(r)
end
struct Negative <: Exception
    size
end
struct Box{T<:Real} <: Shape
    w::T
    h::T
end
Box(side) = Box(side, side)
describe(::Shape) = "shape"
describe(::Round) = "round"
describe(_) = "other"
@test describe.([Disc(1), Box(2), 3]) == ["round", "shape", "other"]
@test Disc <: Shape && Box(2) isa Shape && !(Box(2) isa Round) && supertype(Disc) == Round && fieldnames(Box) == (:w, :h)
@test_throws Negative Disc(-1)
@test_throws "abstract" Shape()
@test (try Disc(-2) catch e; e.size end) == -2
struct Metres
    value::Float64
end
Metres(text) = Metres(parse(Float64, text))
@test Metres("2.5") == Metres(2.5)

Base.@kwdef mutable struct Plant
    feed::Float64 = 2
    spare = 2feed
    name::String
end
plant = Plant(name = "north")
function unpacked(source)
    @unpack feed, spare = source
    (; name) = plant
    return feed + spare, name
end
@test unpacked(plant) == (6.0, "north") && unpacked(Dict("feed" => 1, "spare" => 2))[1] == 3
@enum Phase solid liquid = 5 gas
@test Int(gas) == 6 && Phase(5) == liquid && gas isa Phase

rate = 1
module Kinetics
    export speed
    rate = 10
    speed(x) = rate * x
    hidden() = Main.rate
    module Inner
        using ..Kinetics: speed
        twice(x) = 2speed(x)
    end
end
using .Kinetics
@test (speed(2), rate, Kinetics.rate, Kinetics.hidden(), Kinetics.Inner.twice(1)) == (20, 1, 10, 1, 20)
@test !@isdefined(hidden)

@test isempty(ENV)
ENV["SOLVER"] = "here"
@test get(ENV, "SOLVER", "") == "here" && !haskey(ENV, "PATH")
@test_broken 1 == 2
@test error("unused") skip = true
@test_logs (:warn, "low") @warn "low"
@test_throws "test failed" @test_nowarn @warn "low"
@test_throws "throws nothing" @test_throws DomainError sqrt(1)
println("done")
