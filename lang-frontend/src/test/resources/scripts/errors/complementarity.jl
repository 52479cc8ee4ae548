m = Model()
@variable(m, x >= 0)
@constraint(m, 2x - 1 ⟂ x)
