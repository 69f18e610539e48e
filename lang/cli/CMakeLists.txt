find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(lockstep-cli ${sources})
add_executable(lockstep::cli ALIAS lockstep-cli)
set_target_properties(lockstep-cli PROPERTIES
  OUTPUT_NAME lockstep EXPORT_NAME cli RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
lockstep_publish_headers(lockstep-cli cli)
target_link_libraries(lockstep-cli PRIVATE lockstep_embed lockstep_warnings CLI11::CLI11
                                           nlohmann_json::nlohmann_json PkgConfig::libedit Threads::Threads)
add_dependencies(lockstep-cli lockstep_modules)
# Parsing the command line takes microseconds at any level, and optimizing CLI11 takes most of a minute.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)

# lockstep_add_subcommand(FUNCTION source...) builds the sources into the program, which calls
# lockstep::cli::FUNCTION() for a Subcommand.
function(lockstep_add_subcommand function)
  target_sources(lockstep-cli PRIVATE ${ARGN})
  set_property(TARGET lockstep-cli APPEND_STRING PROPERTY LOCKSTEP_SUBCOMMANDS "LOCKSTEP_SUBCOMMAND(${function})\n")
endfunction()
file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/added_subcommands.inc
     CONTENT "$<TARGET_PROPERTY:lockstep-cli,LOCKSTEP_SUBCOMMANDS>")
target_include_directories(lockstep-cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
