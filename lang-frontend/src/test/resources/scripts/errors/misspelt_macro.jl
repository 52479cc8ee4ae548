m = Model()
@varaible(m, x)
