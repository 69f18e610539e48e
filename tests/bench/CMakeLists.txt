# The benchmark is a command, not a test: see docs/performance.md.
add_executable(y86-baseline y86_baseline.cpp)
target_compile_options(y86-baseline PRIVATE -O2)
target_link_libraries(y86-baseline PRIVATE lockstep_warnings)
set_target_properties(y86-baseline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
