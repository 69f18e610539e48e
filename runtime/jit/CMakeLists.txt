# The native tier is optional: without LLVM, everything runs in the interpreter.
option(LOCKSTEP_JIT "Build the module that compiles hot functions to native code" ON)
find_path(LOCKSTEP_LLVM_INCLUDE llvm-c/LLJIT.h PATHS /usr/lib/llvm-14/include /usr/include/llvm-c-14 NO_DEFAULT_PATH)
find_library(LOCKSTEP_LLVM_LIBRARY LLVM-14 PATHS /usr/lib/llvm-14/lib)
find_package(fmt QUIET)
if(NOT (LOCKSTEP_JIT AND LOCKSTEP_LLVM_INCLUDE AND LOCKSTEP_LLVM_LIBRARY AND fmt_FOUND))
  message(STATUS "Building without the native tier, which needs LLVM 14 and fmt")
  return()
endif()

lockstep_module(jit orc_compiler.cpp llvm_text.cpp)
lockstep_publish_headers(lockstep_jit_module jit)
# Only the headers of the machine: a module reaches the library through what it is handed.
target_include_directories(lockstep_jit_module PRIVATE $<TARGET_PROPERTY:lockstep_vm,INTERFACE_INCLUDE_DIRECTORIES>)
target_include_directories(lockstep_jit_module SYSTEM PRIVATE ${LOCKSTEP_LLVM_INCLUDE})
target_link_libraries(lockstep_jit_module PRIVATE ${LOCKSTEP_LLVM_LIBRARY} fmt::fmt)
