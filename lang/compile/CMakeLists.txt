lockstep_layer(compile USES term vm)
