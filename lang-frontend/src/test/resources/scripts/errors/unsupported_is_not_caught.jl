try
    sip_solve(1)
catch
    println("hidden")
end
