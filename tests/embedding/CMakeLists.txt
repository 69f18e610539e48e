add_executable(host_bench host_bench.cpp)
target_link_libraries(host_bench PRIVATE lockstep::lockstep lockstep_warnings)
set_target_properties(host_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_test(NAME embedding.calls-allocate-nothing COMMAND host_bench 20000)

# Never built here: this tells clang-tidy and editors how the examples compile.
file(GLOB examples ${PROJECT_SOURCE_DIR}/books/examples/embedding/*.cpp)
add_library(example_hosts OBJECT EXCLUDE_FROM_ALL ${examples})
target_link_libraries(example_hosts PRIVATE lockstep::lockstep lockstep_warnings)

# Each of these builds a project outside the checkout.
set(consumers Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/test_consumers.py)
foreach(case InstalledPrefix DebianPackage Cosimulation)
  add_test(NAME embedding.${case} COMMAND ${consumers} ${case})
  lockstep_builds_host(embedding.${case})
endforeach()
lockstep_add_unsanitized_test(embedding.FetchContent "it makes a build of its own, for ThreadSanitizer"
                              ${consumers} FetchContent)
foreach(case InstalledPrefix DebianPackage Cosimulation FetchContent)
  set_tests_properties(embedding.${case} PROPERTIES
    LABELS slow TIMEOUT 3000 SKIP_RETURN_CODE 77
    ENVIRONMENT "LOCKSTEP_BUILD=${PROJECT_BINARY_DIR};CXX=${CMAKE_CXX_COMPILER}")
endforeach()
set_tests_properties(embedding.InstalledPrefix embedding.DebianPackage PROPERTIES RESOURCE_LOCK install_manifest)
