"""Place a depot near its customers, but outside a nature reserve. The data and the objective are Python's."""
from functools import reduce

import polyglot

place = polyglot.eval(language="arion", string="""
    function place(cost, reserve)
        model = Model(EAGO.Optimizer)
        set_silent(model)
        @variable(model, 0 <= p[1:2] <= 10)
        @constraint(model, sum((p - reserve["centre"]) .^ 2) >= reserve["radius"]^2)
        @objective(model, Min, cost(p...))
        optimize!(model)
        return model
    end""")

customers = [(1, 2), (8, 3), (3, 7)]


def cost(x, y):
    terms = [x.minus(a).pow(2).plus(y.minus(b).pow(2)) for a, b in customers]
    return reduce(lambda total, term: total.plus(term), terms)


model = place(cost, {"centre": [4, 5], "radius": 3})
print(model.status, round(model.objective), round(model.solution["p[1]"]), round(model.solution["p[2]"]))
