// Place a depot near its customers, but outside a nature reserve. The data and the objective are JavaScript's.
const place = Polyglot.eval("arion", `
    function place(cost, reserve)
        model = Model(EAGO.Optimizer)
        set_silent(model)
        @variable(model, 0 <= p[1:2] <= 10)
        @constraint(model, sum((p - reserve.centre) .^ 2) >= reserve.radius^2)
        @objective(model, Min, cost(p...))
        optimize!(model)
        return model
    end`);

const customers = [[1, 2], [8, 3], [3, 7]];
const cost = (x, y) => customers
    .map(([a, b]) => x.minus(a).pow(2).plus(y.minus(b).pow(2)))
    .reduce((sum, term) => sum.plus(term));

const model = place(cost, { centre: [4, 5], radius: 3 });
const solution = new Map(model.solution);
console.log(model.status, model.objective.toFixed(0), solution.get("p[1]").toFixed(0), solution.get("p[2]").toFixed(0));
