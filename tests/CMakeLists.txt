find_package(doctest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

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
