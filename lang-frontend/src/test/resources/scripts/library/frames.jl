using DataFrames, JSON
parsed = JSON.parse("""{"a": [1, 2.5, null, true], "b": {"c": "x\\n"}}""")
@test parsed["a"] == [1, 2.5, nothing, true] && parsed["b"]["c"] == "x\n" && JSON.parse(JSON.json(parsed)) == parsed
println(JSON.json((m = [1 2; 3 4], n = NaN)))
@test_throws "line 2" JSON.parse("[1,\n oops]")

runs = DataFrame([(site = "n", load = 3), (site = "s", load = 1), (site = "n", load = 4)])
@test sort(runs, :load).load == [1, 3, 4] && sort(runs, [:site, :load], rev = true).load == [1, 4, 3]
totals = combine(groupby(runs, :site), :load => sum => :total, nrow)
@test (totals.site, totals.total, totals.nrow) == (["n", "s"], [7, 1], [2, 1])
@test names(transform(runs, :load => ByRow(sqrt))) == ["site", "load", "load_sqrt"] && names(select(runs, Not(:site))) == ["load"]
@test subset(runs, :load => ByRow(>(2))).load == [3, 4] && filter(:site => ==("s"), runs).load == [1]
prices = DataFrame(Dict(:site => ["n"], :price => [2.5]))
@test innerjoin(runs, prices, on = :site).load == [3, 4] && ismissing(leftjoin(runs, prices, on = :site).price[2])
rename!(runs, :load => :mass)
insertcols!(runs, 1, :year => 2020)
filter!(row -> row.mass > 1, runs)
println(vcat(runs, first(runs, 1)))
folder = mktempdir()
CSV.write(joinpath(folder, "runs.csv"), runs)
@test CSV.read(joinpath(folder, "runs.csv"), DataFrame).mass == [3, 4]
readdlm(IOBuffer("1 n/a\n2 5\n3 6"))
