# The native tier is optional: without LLVM, everything runs in the interpreter.
option(LOCKSTEP_JIT "Build the module that compiles hot functions to native code" ON)
find_program(LOCKSTEP_LLVM_CONFIG llvm-config-14)
find_package(fmt QUIET)
if(LOCKSTEP_JIT AND LOCKSTEP_LLVM_CONFIG)
  execute_process(COMMAND ${LOCKSTEP_LLVM_CONFIG} --includedir OUTPUT_VARIABLE llvm_headers
                  OUTPUT_STRIP_TRAILING_WHITESPACE)
  execute_process(COMMAND ${LOCKSTEP_LLVM_CONFIG} --link-static --libfiles orcjit native irreader scalaropts
                  OUTPUT_VARIABLE llvm_archives OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  separate_arguments(llvm_archives)
  find_library(LOCKSTEP_ZLIB NAMES z libz.so.1)
  find_library(LOCKSTEP_TERMINFO NAMES tinfo libtinfo.so.6)
endif()
if(NOT (llvm_archives AND EXISTS "${llvm_headers}/llvm-c/LLJIT.h" AND fmt_FOUND AND LOCKSTEP_ZLIB AND LOCKSTEP_TERMINFO))
  message(STATUS "Building without the native tier, which needs LLVM 14 and fmt")
  return()
endif()

lockstep_module(jit orc_compiler.cpp llvm_text.cpp llvm_values.cpp)
lockstep_publish_headers(lockstep_jit_module jit)
# Only the headers of the machine: a module reaches the library through what it is handed.
target_include_directories(lockstep_jit_module PRIVATE $<TARGET_PROPERTY:lockstep_vm,INTERFACE_INCLUDE_DIRECTORIES>)
target_include_directories(lockstep_jit_module SYSTEM PRIVATE ${llvm_headers})
# The parts of LLVM that are used load several times faster than its shared library, and stay hidden from a
# host that has its own.
target_link_libraries(lockstep_jit_module PRIVATE ${llvm_archives} ${LOCKSTEP_ZLIB} ${LOCKSTEP_TERMINFO} fmt::fmt)
target_link_options(lockstep_jit_module PRIVATE LINKER:--gc-sections,--exclude-libs,ALL,--as-needed)
# The sanitizers' runtime is in the program, and their reports need the symbols.
if(NOT LOCKSTEP_SANITIZE)
  target_link_options(lockstep_jit_module PRIVATE LINKER:--no-undefined,--strip-all)
endif()
