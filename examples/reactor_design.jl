# Two stirred tanks in series run A → B → C. Choose their temperature and each one's residence time
# to make the most of B, less the cost of the vessels and of heating.
using JuMP, EAGO

k1(T) = 4.0e6 * exp(-5500 / T)   # A → B, per minute
k2(T) = 9.0e8 * exp(-8000 / T)   # B → C

function outlet(a, b, T, τ)
    a_out = a / (1 + k1(T) * τ)
    b_out = (b + k1(T) * τ * a_out) / (1 + k2(T) * τ)
    return a_out, b_out
end

model = Model(EAGO.Optimizer)
@variable(model, 300 <= T <= 380)
@variable(model, 1 <= τ[1:2] <= 30)

a, b = 1.0, 0.0
for tank in 1:2
    global a, b = outlet(a, b, T, τ[tank])
end
@objective(model, Max, 100b - 1.5 * sum(τ .^ 0.6) - 0.04 * (T - 300))
optimize!(model)

@printf("profit %.2f with a yield of %.3f\n", objective_value(model), value(b))
