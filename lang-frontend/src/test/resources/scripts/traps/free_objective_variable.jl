# The objective is a free variable that one equality fixes. Its optimum lies outside any box of ±1e6.
m = Model()
@variable(m, objvar)
@variable(m, 1 <= x <= 2)
@NLconstraint(m, e1, objvar + 1e7 * x^2 == 0)
@objective(m, Min, objvar)
optimize!(m)
println(termination_status(m), " ", round(value(objvar), sigdigits=2), " ", m.assumed_bounds)
