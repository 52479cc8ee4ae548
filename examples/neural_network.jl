# Find the input at which a small tanh network gives its lowest output.
using JuMP, EAGO

W1 = [ 1.3 -0.7  0.4
      -0.9  1.6  0.8
       0.5  1.1 -1.4
      -1.7 -0.3  0.6
       0.8 -1.2 -1.0]
b1 = [0.2, -0.5, 0.1, 0.7, -0.3]
W2 = [ 0.9 -1.1  0.6  1.2 -0.4
      -0.8  0.5  1.3  0.7  1.0
       1.4  0.9 -0.6  0.3  0.8]
b2 = [-0.1, 0.3, 0.2]
w3 = [1.1, -0.9, 1.3]

network(x) = w3' * tanh.(W2 * tanh.(W1 * x + b1) + b2)

model = Model(EAGO.Optimizer)
@variable(model, -2 <= x[1:3] <= 2)
@objective(model, Min, network(x))
optimize!(model)

println("lowest output ", round(objective_value(model), digits = 3), " at ", round.(value.(x), digits = 2))
