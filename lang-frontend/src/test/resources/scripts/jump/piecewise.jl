# A traced function has the value that Julia computes, on its thresholds too.
function tiers(q)
    q < 0 && return -1.0
    fee = 2.0
    if q <= 1
        fee += q
    elseif 2 < q < 3 || q == 4
        if q > 2.5
            return log(q - 2.5)
        end
        fee = 7.0
    end
    return fee + sqrt(q)
end
function stored(q)
    parts = [1.0, 2.0]
    fill_in!(parts, q)
    return sum(parts)
end
function fill_in!(parts, q)
    if q >= 1
        parts[1] = 1 / q
        return
    end
    parts[2] = q
end
function thermostat(q)
    for _ in 1:12
        q = q > 2 ? q / 2 : q + 1
    end
    return q
end
checked = [
    tiers, stored, thermostat, floor, ceil, trunc, round, q -> mod(q, 1.5), q -> q % 2, q -> atan(q, -1), q -> atan(q - 1, q),
    q -> abs(q) <= 1 ? q^2 : 3q, q -> abs(q) >= 1.5 ? q : 2, q -> q > 0 ? log(q) : q, q -> q < 1 ? 4 : q,
    q -> atan(q - q, q), q -> (q > 0) * 3 + !(q >= 1), q -> count([q, 2q] .> 1), q -> any(v -> v > 3, (q, -q)) ? 1 : 2,
]
for f in checked, q in -2:0.25:5
    model = Model()
    @variable(model, -2 <= x <= 5)
    @test value(_ -> q, f(x)) ≈ f(q) atol = 1e-12
end

function best(sense, lower, upper, f)
    model = Model()
    @variable(model, lower <= x <= upper)
    @objective(model, sense, f(x))
    optimize!(model)
    println(termination_status(model), " ", round(objective_value(model), digits = 2) + 0)
end
best(MIN_SENSE, -3, 3, x -> ifelse(x > 1, log(x) + 1, (x + 2)^2 - 4))  # -4, where log is undefined
best(MAX_SENSE, 0, 5, x -> x <= 2 ? 3x : 1 - x)                        # 6, on the jump
best(MIN_SENSE, -4, 4, x -> x >= 0 ? sqrt(x) + 1 : (x + 1)^2 + 0.5)    # 0.5
best(MIN_SENSE, 0, 9, x -> 2 * ceil(x / 2) + (x - 6.5)^2)              # 6.25, at 6
best(MAX_SENSE, 0, 9, x -> floor(x) - (x - 3.2)^2)                     # 3.36, at 4
best(MAX_SENSE, -1, 1, x -> atan(x, -2) - x)                           # π, at 0
best(MIN_SENSE, -1, 3, x -> x > 0 ? x * log(x) : 0)                    # -1/e
best(MIN_SENSE, 0, 900, x -> floor(x / 7) >= 33 ? x / 100 : 10)        # 2.31
