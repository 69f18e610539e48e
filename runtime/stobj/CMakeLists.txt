lockstep_layer(stobj USES value)
target_compile_options(lockstep_stobj PRIVATE -O2)
