lockstep_layer(natives USES syntax)
