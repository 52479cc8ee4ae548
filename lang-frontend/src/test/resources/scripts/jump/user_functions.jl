# Euler's method for y' = -k y. Each step uses the last twice, so a tree would have 2^200 nodes.
function decay(k::T) where {T<:Real}
    y = zeros(T, 201)
    y[1] = 1
    for step in 1:200
        y[step+1] = y[step] - 0.005 * k * y[step]
    end
    return y[end]
end
for style in (:direct, :operator, :register)
    m = Model(EAGO.Optimizer)
    @variable(m, 0.5 <= k <= 1)
    if style == :direct
        @objective(m, Max, decay(k))
    elseif style == :operator
        @operator(m, op_decay, 1, decay)
        @objective(m, Max, op_decay([k]...))
    else
        register(m, :sin, 1, decay, autodiff = true)
        @NLobjective(m, Max, sin(k))
    end
    optimize!(m)
    println(style, " ", isapprox(objective_value(m), (1 - 0.0025)^200, atol = 1e-3))
end
