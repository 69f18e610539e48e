# Each folder of cases runs in the interpreter alone, and with native code forced.
file(GLOB cases CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.lisp)
list(TRANSFORM cases REPLACE "/.*" "" OUTPUT_VARIABLE areas)
list(REMOVE_DUPLICATES areas)
foreach(area ${areas})
  foreach(jit off always)
    add_test(NAME lisp.${area}.jit-${jit}
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/run_cases.py ${PROJECT_BINARY_DIR}/lockstep
                     --jit=${jit} ${CMAKE_CURRENT_SOURCE_DIR}/${area})
  endforeach()
endforeach()
