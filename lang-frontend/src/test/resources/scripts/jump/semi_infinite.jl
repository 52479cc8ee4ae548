# The least circle about (c, 0) that holds the parabola (t, t²) for t in [0, 1] passes through both ends: c = r = 1.
outside(x, t) = (t[1] - x[1])^2 + t[1]^4 - x[2]
for algorithm in (SIPRes(), SIPResRev(), SIPHybrid())
    found = sip_solve(algorithm, [-2.0, 0.0], [3.0, 9.0], [0.0], [1.0], x -> x[2], outside; abs_tolerance = 1e-2, verbosity = 0)
    @test found.feasibility && found.lower_bound <= 1 <= found.upper_bound <= found.lower_bound + 1e-2
    @test maximum(outside(found.xsol, [t]) for t in 0:0.001:1) <= 0
end
found = explicit_sip_solve([0.0], [0.5], [0.0], [3.0], x -> x[1], [(x, p) -> sin(p[1]) - x[1]], sip_absolute_tolerance = 0.1)
println(found.feasibility, " ", found.lower_bound)
sip_solve(SIPRes(), [0.0], [1.0], [0.0], [1.0], x -> x[1], outside, initial_r = 1)
