m = Model()
@variable(m, x)
@constraint(m, x < 1)
