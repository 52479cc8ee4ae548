solved(m) = (optimize!(m); round(objective_value(m), digits = 4))

m = Model()
@variable(m, 0 <= x <= 2)
@variable(m, z, Bin)
e = 2x + 1
e.terms[x] = 3
e.constant += 4
@objective(m, Max, e + 4z)
@test solved(m) == 15
@constraint(m, [z, x] in MOI.Indicator{MOI.ACTIVATE_ON_ONE}(MOI.LessThan(1.0)))
@test solved(m) == 12
add_constraint(m, @build_constraint(z <= 0))
@test solved(m) == 11
@test isequal_canonical((x^2 + 2x + 1).aff, 1 + 2x)

# On a disc of radius p, 3a + 4b is at most 5p, at (3, 4)·p/5.
empty!(m)
@variable(m, v[1:2])
@variable(m, p in Parameter(2.0))
disc = @constraint(m, [p; v] in SecondOrderCone())
@objective(m, Max, 3v[1] + 4v[2])
@test solved(m) == 10
@test value(disc) ≈ [2, 1.2, 1.6] atol = 1e-4
@test dual(disc) ≈ [5, -3, -4] atol = 1e-4
@test dual(ParameterRef(p)) ≈ -5 atol = 1e-4

# What is computed from variables is what would be computed from their values.
at = Dict(v[1] => 3.0, v[2] => 2.0)
for f in (
    u -> [u[1] -1; -1 u[2]] \ [1, u[1]],
    u -> inv([u[1] 1 0; 2 u[2] 1; 0 1 5]),
    u -> [2 1; 1 3; 0 1] \ [u; 1],
    u -> sort([u[1], 2.5, u[2], 1]; rev = true),
    u -> collect(extrema(u)),
    u -> [u[1] in (1, 3), u[2] ∉ 1:2, isodd(round(Int, u[1])), Int(floor(u[1] / 2))],
)
    @test value(x -> at[x], f(v)) ≈ f([3.0, 2.0])
end
@variable(m, upper[i = 1:2, j = i:2])
@test upper.data[(1, 2)] === upper[1, 2]
