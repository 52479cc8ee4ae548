function halved(v)
    while v > 1
        v /= 2
    end
    return v
end
halved(@variable(Model()))
