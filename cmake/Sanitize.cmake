# One instrumented build serves the tests and the fuzzers. Tracing comparisons would slow both severalfold.
set(sanitizers -fsanitize=address,undefined)
add_compile_options(${sanitizers} -fno-sanitize-recover=all -fsanitize=fuzzer-no-link
                    -fno-sanitize-coverage=trace-cmp,stack-depth -g1 -fno-omit-frame-pointer)
add_compile_definitions(LOCKSTEP_SANITIZE)
add_link_options(${sanitizers})

# A host of this library needs the sanitizers' runtime, so the tests that build hosts find these compilers first.
set(LOCKSTEP_HOST_COMPILERS ${PROJECT_BINARY_DIR}/host-compilers)
function(lockstep_host_compiler name flags)
  file(GENERATE OUTPUT ${LOCKSTEP_HOST_COMPILERS}/${name}
       CONTENT "#!/bin/sh\nexec ${CMAKE_CXX_COMPILER} ${flags} ${sanitizers} -Qunused-arguments \"$@\"\n"
       FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
endfunction()
lockstep_host_compiler(c++ "")
lockstep_host_compiler(cc "--driver-mode=gcc -fsanitize-link-c++-runtime -Wl,--no-as-needed -lstdc++")
