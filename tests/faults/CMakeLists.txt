add_library(fault_injector OBJECT injector.cpp)
target_link_libraries(fault_injector PUBLIC lockstep_events lockstep_vm lockstep_warnings ${CMAKE_DL_LIBS})
add_dependencies(fault_injector lockstep_modules)

add_executable(form-faults forms.cpp)
add_executable(certificate-faults certificate.cpp)
target_link_options(certificate-faults PRIVATE LINKER:--wrap=write,--wrap=fsync,--wrap=rename)
foreach(program form-faults certificate-faults)
  target_link_libraries(${program} PRIVATE fault_injector)
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()

# The tests take a sample of the chances to fail, and the target `all-faults` takes every one.
file(GLOB cases CONFIGURE_DEPENDS cases/*.lisp)
add_test(NAME faults.forms COMMAND form-faults 61 ${cases})
add_test(NAME faults.certificate COMMAND certificate-faults 61)
add_custom_target(all-faults USES_TERMINAL COMMAND form-faults 1 ${cases} COMMAND certificate-faults 1)
