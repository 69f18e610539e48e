# Built by Clang with -fsanitize=fuzzer-no-link, each target is a libFuzzer program, and `fuzz-NAME` runs it.
# In any other build it only replays its seeds, as a test.
set(LOCKSTEP_FUZZ_SECONDS 600 CACHE STRING "How long each fuzz-NAME target runs")

function(lockstep_fuzzer name)
  cmake_parse_arguments(FUZZER "" "" "MUTATOR;USES;SEEDS;MORE_SEEDS" ${ARGN})
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE ${FUZZER_USES} lockstep_warnings)
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  list(TRANSFORM FUZZER_SEEDS PREPEND ${PROJECT_SOURCE_DIR}/)
  if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
    set(corpus ${CMAKE_CURRENT_BINARY_DIR}/${name}-corpus)
    file(MAKE_DIRECTORY ${corpus})
    target_sources(fuzz_${name} PRIVATE ${FUZZER_MUTATOR})
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    add_custom_target(fuzz-${name} USES_TERMINAL COMMAND fuzz_${name} -max_total_time=${LOCKSTEP_FUZZ_SECONDS}
                      -max_len=2500 -timeout=60 ${corpus} ${FUZZER_SEEDS} ${FUZZER_MORE_SEEDS})
  else()
    target_link_libraries(fuzz_${name} PRIVATE fuzz_replay)
    add_test(NAME fuzz.${name} COMMAND fuzz_${name} ${FUZZER_SEEDS})
  endif()
endfunction()

add_library(fuzz_replay OBJECT EXCLUDE_FROM_ALL replay.cpp)
target_link_libraries(fuzz_replay PRIVATE lockstep_warnings)

lockstep_fuzzer(reader USES lockstep_syntax SEEDS tests/fuzz/seeds tests/lisp)
lockstep_fuzzer(evaluate USES lockstep_embed MUTATOR form_mutator.cpp SEEDS tests/fuzz/seeds
                MORE_SEEDS ${PROJECT_SOURCE_DIR}/tests/lisp)
lockstep_fuzzer(assembly USES lockstep_y86_parser SEEDS books/y86/programs)
