struct Mine <: EAGO.ExtensionType end
