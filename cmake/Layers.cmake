# Each folder of runtime/ and lang/ is a layer: a target that sees only its own headers and those of the
# layers that it names, so an include that runs the wrong way fails to build.

add_library(lockstep_warnings INTERFACE)
target_compile_options(lockstep_warnings INTERFACE -Wall -Wextra -Wno-missing-field-initializers
                                                   $<$<BOOL:${LOCKSTEP_WERROR}>:-Werror>)

# Makes the current folder's headers visible to TARGET and its users as "NAME/header.h".
function(lockstep_publish_headers target name)
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}>)
endfunction()

# lockstep_layer(NAME [USES layer...] [FOLDERS subfolder...]) builds the .cpp files of the current folder,
# and of each subfolder named, as the static library lockstep_NAME.
function(lockstep_layer name)
  cmake_parse_arguments(LAYER "" "" "USES;FOLDERS" ${ARGN})
  list(TRANSFORM LAYER_FOLDERS APPEND "/*.cpp")
  list(TRANSFORM LAYER_USES PREPEND "lockstep_")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp ${LAYER_FOLDERS})
  add_library(lockstep_${name} STATIC ${sources})
  lockstep_publish_headers(lockstep_${name} ${name})
  target_link_libraries(lockstep_${name} PUBLIC ${LAYER_USES} PRIVATE lockstep_warnings)
endfunction()

# Puts a module or a helper program in lib/lockstep, where the library looks for it on first need.
function(lockstep_optional_part target)
  set(folder ${PROJECT_BINARY_DIR}/lib/lockstep)
  set_target_properties(${target} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${folder} RUNTIME_OUTPUT_DIRECTORY ${folder})
  target_link_libraries(${target} PRIVATE lockstep_warnings)
  if(LOCKSTEP_MODULES)
    set_property(GLOBAL APPEND PROPERTY LOCKSTEP_MODULES ${target})
    add_dependencies(lockstep_modules ${target})
  else()
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()
add_custom_target(lockstep_modules)

# lockstep_module(NAME source...) builds lib/lockstep/NAME.so.
function(lockstep_module name)
  add_library(lockstep_${name}_module MODULE ${ARGN})
  set_target_properties(lockstep_${name}_module PROPERTIES PREFIX "" OUTPUT_NAME ${name})
  lockstep_optional_part(lockstep_${name}_module)
endfunction()
