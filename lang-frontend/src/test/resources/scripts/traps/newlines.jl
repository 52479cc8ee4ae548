# A newline ends any complete expression, but not within parentheses or after an operator.
total = 1 + 2
    + 4
println(total)
total = 1 + 2 +
    4
println(total)
total = (1 + 2
    + 4)
println(total)
function negated(v)
    w = 2v
    -w
end
println(negated(3))
