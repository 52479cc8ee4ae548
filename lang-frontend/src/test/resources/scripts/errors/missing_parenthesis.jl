m = Model()
@variable(m, 0 <= x <= 1
@objective(m, Min, x)
