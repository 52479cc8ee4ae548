function best(sense, f, lower, upper)
    m = Model()
    @variable(m, lower <= x <= upper)
    @objective(m, sense, f(x))
    optimize!(m)
    @test termination_status(m) == OPTIMAL
    return round(objective_value(m), digits = 3)
end

# Each guards a 0/0 with its limit.
@test best(MAX_SENSE, x -> x == 0 ? 1 : sin(x) / x, -5, 5) == 1
@test best(MIN_SENSE, x -> x != 0 ? sin(x) / x : 1, -5, 5) == -0.217
@test best(MAX_SENSE, x -> iszero(x) ? 0 : -x * log(x), 0, 1) == round(1 / ℯ, digits = 3)
@test best(MIN_SENSE, x -> x == 0 ? 1 : (exp(x) - 1) / x, -1, 1) == round(1 - 1 / ℯ, digits = 3)
@test best(MIN_SENSE, x -> x > 0 ? (exp(x) - 1) / x : 1 + x / 2, -1, 1) == 0.5

function tabulated(x)
    at, values = [0, 1, 2, 4], [3, 1, 2, 0.5]
    for i in 1:3
        at[i] <= x <= at[i+1] && return values[i] + (values[i+1] - values[i]) * (x - at[i]) / (at[i+1] - at[i])
    end
    return values[end]
end
@test best(MIN_SENSE, x -> tabulated(x) + 0.3x, 0, 4) == 1.3
@test best(MIN_SENSE, x -> isapprox(x, 1; atol = 0.25) ? -x : x, 0, 3) <= -1.248

function checked(x)
    @assert x > 0
    x > 5 && error("too large")
    return isnan(x) ? 0 : x - log(x)
end
@test best(MIN_SENSE, checked, 0.5, 5) == 1

# Rounding needs no bounds: three batches of 3 hold √50, and 24 is the least n from 10 on with these remainders.
m = Model()
@variable(m, x >= 0)
@variable(m, n >= 10, Int)
@constraints(m, begin
    x^2 >= 50
    mod(n, 7) == 3
    n % 5 == 4
end)
@objective(m, Min, 5ceil(x / 3) + 0.1x + n)
optimize!(m)
println(termination_status(m), " ", value(ceil(x / 3)), " ", value(n))

# A result that rests on assumed bounds says so each time.
m = Model()
@variable(m, v)
@objective(m, Max, v)
optimize!(m)
optimize!(m)
best(MIN_SENSE, checked, 0.5, 6)
