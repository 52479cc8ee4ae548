# A batch reactor runs 2A → B → C. Choose its temperature for each half of the batch to end with the most B.
# The objective is a plain Julia function that integrates the rate equations by Euler's method.
using JuMP, EAGO

function final_product(T::Real...)
    steps = 10
    Δt = 1 / (steps * length(T))
    c = Real[1.0, 0.0]
    for temperature in T, _ in 1:steps
        forward = 3000 * exp(-2500 / temperature) * c[1]^2
        decay = 5.0e5 * exp(-5000 / temperature) * c[2]
        c[1] -= Δt * forward
        c[2] += Δt * (forward - decay)
    end
    return c[2]
end

model = Model(EAGO.Optimizer)
@variable(model, 300 <= T[1:2] <= 390)
@operator(model, product, 2, final_product)
@objective(model, Max, product(T...))
optimize!(model)

println("yield ", round(objective_value(model), digits = 3), " at ", round.(value.(T)), " K")
