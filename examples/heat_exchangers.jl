# Heat a stream from 300 K to 480 K in three exchangers, each with a hotter and dearer utility.
# An exchanger's cost is concave in its area, so leaving one out may pay.
using JuMP, EAGO

flow = 20.0                       # kW/K
utility = [380.0, 440.0, 520.0]   # K
price = [0.010, 0.016, 0.024]     # per kW
U = [0.8, 0.6, 0.5]               # kW/(m² K)

model = Model(EAGO.Optimizer)
@variable(model, 300 <= between[i = 1:2] <= utility[i] - 5)
T = [300; between; 480]
@constraint(model, between[1] <= between[2])

duty = flow * diff(T)
area = [flow / U[i] * log((utility[i] - T[i]) / (utility[i] - T[i+1])) for i in 1:3]
@objective(model, Min, price' * duty + sum(1.8 * (a + 0.1)^0.6 for a in area))
optimize!(model)

println("cost ", round(objective_value(model), digits = 2), " with temperatures ", round.(value.(T), digits = 1))
