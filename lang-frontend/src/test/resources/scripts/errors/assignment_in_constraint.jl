m = Model()
@variable(m, x)
@constraint(m, 2x = 1)
