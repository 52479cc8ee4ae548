m = Model()
@variable(m, x)
ramp(v) = v > 0 ? v : 0
@objective(m, Min, ramp(x))
