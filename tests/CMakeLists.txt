find_package(doctest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# For a test that compiles a host of the library.
function(lockstep_builds_host test)
  if(LOCKSTEP_SANITIZE)
    set_property(TEST ${test} PROPERTY ENVIRONMENT_MODIFICATION
                 PATH=path_list_prepend:${LOCKSTEP_HOST_COMPILERS} CC=set:cc CXX=set:c++)
  endif()
endfunction()

# Has ctest report a test as skipped in the sanitized build.
function(lockstep_add_unsanitized_test name reason)
  if(LOCKSTEP_SANITIZE)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "skipped: ${reason}")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION skipped)
  else()
    add_test(NAME ${name} COMMAND ${ARGN})
  endif()
endfunction()

add_library(unit_main OBJECT unit/main.cpp)
target_link_libraries(unit_main PUBLIC doctest::doctest lockstep_warnings)

# One program for each folder of unit/, named after the layer it tests. Above the runtime a test needs
# a whole engine, so it links the events layer too.
file(GLOB unit_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/unit unit/*)
list(FILTER unit_folders EXCLUDE REGEX "\\.")
foreach(layer ${unit_folders})
  file(GLOB sources CONFIGURE_DEPENDS unit/${layer}/*.cpp)
  add_executable(unit_${layer} ${sources})
  target_link_libraries(unit_${layer} PRIVATE unit_main lockstep_${layer} Threads::Threads)
  if(layer MATCHES "^(term|compile|prove)$")
    target_link_libraries(unit_${layer} PRIVATE lockstep_events)
  endif()
  target_compile_definitions(unit_${layer} PRIVATE LOCKSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  set_target_properties(unit_${layer} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  add_test(NAME unit.${layer} COMMAND unit_${layer})
endforeach()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
