# Two crudes mix in one pool, a third goes straight to the products, and each product limits its sulfur.
# The pool's quality times its outflow makes the problem bilinear, with more than one local optimum.
using JuMP, EAGO

crude = Dict(:sour => (cost = 7, sulfur = 3.2), :sweet => (cost = 15, sulfur = 0.8))
bypass = (cost = 11, sulfur = 1.9)
product = Dict(:fuel => (price = 10, sulfur = 2.6, demand = 150), :premium => (price = 16, sulfur = 1.4, demand = 180))
crudes = [:sour, :sweet]
products = [:fuel, :premium]

model = Model(EAGO.Optimizer)
@variables(model, begin
    0 <= feed[crudes] <= 330
    0 <= pooled[p in products] <= product[p].demand
    0 <= direct[p in products] <= product[p].demand
    0.8 <= quality <= 3.2
end)
@expression(model, made[p in products], pooled[p] + direct[p])
@constraints(model, begin
    sum(feed) == sum(pooled)
    sum(crude[c].sulfur * feed[c] for c in crudes) == quality * sum(pooled)
    [p in products], made[p] <= product[p].demand
    [p in products], quality * pooled[p] + bypass.sulfur * direct[p] <= product[p].sulfur * made[p]
end)
@objective(model, Max,
    sum(product[p].price * made[p] - bypass.cost * direct[p] for p in products) -
    sum(crude[c].cost * feed[c] for c in crudes))
optimize!(model)

println("profit ", round(objective_value(model), digits = 1), " with the pool at ", round(value(quality), digits = 2), "% sulfur")
