f(v) = v[1]^2 * exp(v[2])
@test ForwardDiff.gradient(f, [3, 0]) == [6, 9]
@test ForwardDiff.hessian(f, [3, 0]) == [2 6; 6 9]
@test ForwardDiff.jacobian(v -> [v[1] * v[2], v[1], 7], [2, 5]) == [5 2; 1 0; 0 0]
@test ForwardDiff.gradient!(zeros(2), f, [3, 0]) == DifferentiationInterface.gradient(f, DifferentiationInterface.AutoForwardDiff(), [3, 0])
# The inner derivative, 3xy² at y = x, does not confuse its variable with the outer one.
@test ForwardDiff.derivative(x -> ForwardDiff.derivative(y -> x * y^3, x), 2) == 36
# On a threshold it is the slope of the branch that is taken.
@test ForwardDiff.derivative.(x -> x >= 1 ? 5x : x + floor(x), [0.5, 1]) == [1, 5]
@variables a b
@test substitute(Symbolics.gradient(a^2 * b, [a, b]), Dict(a => 3, b => 2)) == [12, 9]

# t²·exp(−t) is steepest at 2 − √2.
m = Model()
@variable(m, 0 <= t <= 3)
@objective(m, Max, ForwardDiff.derivative(s -> s^2 * exp(-s), t))
optimize!(m)
@test value(t) ≈ 2 - √2 atol = 1e-4

m = Model()
@variable(m, x[1:2])
nlp = MOI.Nonlinear.Model()
MOI.Nonlinear.set_objective(nlp, x[1]^3 * x[2])
MOI.Nonlinear.add_constraint(nlp, x[2]^2, MOI.LessThan(1.0))
evaluator = MOI.Nonlinear.Evaluator(nlp, MOI.Nonlinear.SparseReverseMode(), index.(x))
places = MOI.hessian_lagrangian_structure(evaluator)
entries = zeros(length(places))
MOI.eval_hessian_lagrangian(evaluator, entries, [2, 5], 1, [10])
H = sparse(first.(places), last.(places), entries, 2, 2)
@test H == [60 0; 12 20]
@test (rowvals(H), nonzeros(H), nzrange(H, 2)) == ([1, 2, 2], [60, 12, 20], 3:3)
slopes = zeros(1)
MOI.eval_constraint_jacobian(evaluator, slopes, [2, 5])
@test (MOI.jacobian_structure(evaluator), slopes, MOI.eval_objective(evaluator, [2, 5])) == ([(1, 2)], [10], 40)

# An oracle sees the data of each solve: on a circle of radius r, x + y is at most r√2.
r = 1
function outputs!(y, x)
    y[1] = hypot(x...) / r
    y[2] = x[1]
end
@constraint(m, x in MOI.VectorNonlinearOracle(; dimension = 2, l = [0, 0], u = [1, 9], eval_f = outputs!))
@objective(m, Max, sum(x))
for radius in 1:2
    global r = radius
    optimize!(m)
    @test objective_value(m) ≈ radius * √2 atol = 1e-4
end
