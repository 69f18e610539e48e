lockstep_layer(prove USES compile FOLDERS kernel search test symbolic)

# The kernel's laws and its SMT prelude are built in as string literals.
foreach(file laws.lisp prelude.smt2)
  get_filename_component(stem ${file} NAME_WE)
  file(READ kernel/${file} text)
  file(CONFIGURE OUTPUT embedded/${stem}.inc CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS kernel/${file})
endforeach()
target_include_directories(lockstep_prove PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)

# SHA-256, for certificates.
find_library(MD_LIBRARY md REQUIRED)
target_link_libraries(lockstep_prove PUBLIC ${MD_LIBRARY})

find_library(Z3_LIBRARY z3)
find_path(Z3_INCLUDE_DIR z3.h)
if(Z3_LIBRARY AND Z3_INCLUDE_DIR)
  lockstep_module(z3 z3/z3_solver.cpp)
  target_include_directories(lockstep_z3_module SYSTEM PRIVATE ${Z3_INCLUDE_DIR})
  target_link_libraries(lockstep_z3_module PRIVATE ${Z3_LIBRARY})
else()
  message(WARNING "Z3 was not found: only the rewriter will prove claims")
endif()

include(symbolic/symbolic.cmake)
