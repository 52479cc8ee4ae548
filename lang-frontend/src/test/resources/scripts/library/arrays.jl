A = reshape(1:6, 2, 3)
println(collect(A), " ", size(A, 2), " ", sum(A, dims=1), " ", maximum(A, dims=2), " ", ndims(A))
println(zeros(Int, 2), ones(2), fill(true, 2), fill(0.5, 1, 2), trues(1), Vector{Any}([1, 2]), repeat([1, 2], 2))
v = [3, 1, 2]
println(minimum(v), " ", extrema(v), " ", argmin(v), " ", findmax(v), " ", cumsum(v), " ", diff(v), " ", reverse(v))
println(count(>(1), v), " ", any(isodd, v), " ", all(v .> 1), " ", sum(abs2, v), " ", first(v), last(v), " ", isempty(v))
println(vcat(v, 4), " ", hcat(v, v), " ", ntuple(i -> 2i, 2), " ", eachindex(v), " ", [sum(row) for row in eachrow(A)])
B = Matrix{Float64}(undef, 2, 2); B[:, 1] = [1, 2]; B[:, 2] .= 5; B[1, :] *= 2
println(B, " ", B[end], " ", sum(x for x in Float64[]; init=0.0), " ", convert(Vector{Float64}, v))
println(mean(v), " ", var(v), " ", std(v), " ", median([1, 2, 3, 10]), " ", cov([1 2; 3 6; 5 10]))
