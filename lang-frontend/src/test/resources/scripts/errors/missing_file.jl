CSV.read("absent.csv", DataFrame)
