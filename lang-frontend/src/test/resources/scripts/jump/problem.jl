# A Problem may use x1, x2, … and sqr without declaring them.
disc = Problem("disc", [x2, x3], x2 + x3, [-2, -2;], [2; Inf], leq = [sqr(x2) + sqr(x3) - 2], sense = "max")
println(disc.name, " ", disc.nvars, " ", disc.ncons, " ", disc.lvbs, " ", disc.sense)
optimize!(KelleyMethod(LoadedProblem(disc), max_cuts = 4))
println(round(objective_value(disc), digits=2), " ", round(value(x2), digits=1))
Symbolics.@variables a, b[1:2]
@variables c d
println(substitute(a * b[2] + c, Dict(a => 2, b[2] => 3, c => 1)), " ", Symbolics.get_variables(d^2))
Problem("stray", [a], a + d, [0], [1])
