lockstep_layer(term USES natives)
