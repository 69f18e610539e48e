lockstep_layer(vm USES stobj)
target_link_libraries(lockstep_vm PUBLIC Threads::Threads)
# The interpreter is optimized in every build type. GCC must not merge the jumps that end its handlers.
target_compile_options(lockstep_vm PRIVATE -O2)
set_source_files_properties(interpreter.cpp PROPERTIES COMPILE_OPTIONS
                            "$<$<CXX_COMPILER_ID:GNU>:-fno-crossjumping;-fno-gcse;-fno-tree-vectorize>")
