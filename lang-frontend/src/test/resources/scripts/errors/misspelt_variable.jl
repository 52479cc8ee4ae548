volume = 2
println(volumme)
