try
    big(1)
catch
    println("hidden")
end
