# Views and transposes share their elements with the array; plain slices do not.
A = [1 2 3; 4 5 6]
copied = A[:, 1]; column = @view A[:, end]; flipped = A'
A[1, 1] = 10; column[2] = 60; flipped[2, 1] = 20
println(A, " ", copied, " ", column, " ", flipped)
double!(v) = v .*= 2
@views double!(A[1, 2:3])
foreach(double!, eachcol(A))
println(A)
v = [1.0, 2.0]; row = v'; v[1] = 3
println(row * v, " ", row' == v)
push!(column, 1)
