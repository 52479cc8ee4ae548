name = "x"; v = [1.5, 2]
println("$name = $(v[1]), $(round(sum(v), digits=1)) \$ $("nested $name") $v")
println("""
    indented
      "quoted" $name
    """, raw"\n$x", "\u03b1\t|")
println("a" * "b"^2 * 'c', " ", string(1, :a, 2.0), " ", repr("q\"\n"), " ", repr(:s), " ", length("αβ"))
println(split("a,b", ","), " ", lpad(7, 3, '0'), " ", rpad("a", 3), "|", uppercase("a"), " ", parse(Float64, "1e3"))
@printf("%d|%5d|%-5d|%05.1f|%+.2e|%g|%g|%s|%%\n", 1, 2, 3, 2.25, 12345.678, 0.00001, 100.0, "s")
@printf "%.0f %.0f %.2f %8.3f %f\n" 0.5 1.5 2.675 -Inf 1
println(@sprintf("%.3f", 1/3))
@show v 1 + 1
@info "note" name
