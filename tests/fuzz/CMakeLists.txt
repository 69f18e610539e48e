# Each target replays its seeds as a test. In the sanitized build it is also a libFuzzer program, which the target
# `fuzz-NAME` runs. An input that finds a fault belongs in seeds/.
set(LOCKSTEP_FUZZ_SECONDS 600 CACHE STRING "How long each fuzz-NAME target runs")

add_library(fuzz_replay OBJECT replay.cpp)
target_link_libraries(fuzz_replay PRIVATE lockstep_warnings)

function(lockstep_fuzzer name)
  cmake_parse_arguments(FUZZER "" "" "MUTATOR;USES;SEEDS;MORE_SEEDS" ${ARGN})
  list(TRANSFORM FUZZER_SEEDS PREPEND ${PROJECT_SOURCE_DIR}/)
  list(TRANSFORM FUZZER_MORE_SEEDS PREPEND ${PROJECT_SOURCE_DIR}/)
  add_library(${name}_target OBJECT ${name}.cpp ${FUZZER_MUTATOR})
  target_link_libraries(${name}_target PUBLIC ${FUZZER_USES} lockstep_warnings)
  add_executable(replay_${name})
  target_link_libraries(replay_${name} PRIVATE ${name}_target fuzz_replay)
  add_test(NAME fuzz.${name} COMMAND replay_${name} ${FUZZER_SEEDS})
  if(NOT LOCKSTEP_SANITIZE)
    return()
  endif()

  add_executable(fuzz_${name} EXCLUDE_FROM_ALL)
  target_link_libraries(fuzz_${name} PRIVATE ${name}_target)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name}-corpus)
  # Leaks are looked for at exit. A search after each input would take most of the time, as would the entropic schedule.
  add_custom_target(fuzz-${name} USES_TERMINAL COMMAND fuzz_${name} -max_total_time=${LOCKSTEP_FUZZ_SECONDS}
                    -max_len=2500 -timeout=60 -detect_leaks=0 -entropic=0 -rss_limit_mb=4096 -print_final_stats=1
                    ${name}-corpus ${FUZZER_SEEDS} ${FUZZER_MORE_SEEDS})
endfunction()

lockstep_fuzzer(reader USES lockstep_syntax SEEDS tests/fuzz/seeds tests/lisp)
lockstep_fuzzer(evaluate USES lockstep_embed MUTATOR form_mutator.cpp SEEDS tests/fuzz/seeds MORE_SEEDS tests/lisp)
lockstep_fuzzer(assembly USES lockstep_y86_parser SEEDS books/y86/programs)
