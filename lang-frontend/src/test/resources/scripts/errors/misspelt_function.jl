m = Model()
optimize(m)
