model = Model()
@variable(model, 0 <= x <= 2)
if x > 1
    @constraint(model, x <= 1.5)
end
