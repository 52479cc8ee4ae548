function EAGO.lower_problem!(t, x)
end
