add_executable(y86_models_test models_test.cpp)
target_link_libraries(y86_models_test PRIVATE unit_main lockstep_embed Threads::Threads)
target_compile_definitions(y86_models_test PRIVATE LOCKSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(y86_models_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(y86_models_test lockstep_modules)
add_test(NAME y86.models COMMAND y86_models_test)

add_test(NAME y86.tool COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_tool.py $<TARGET_FILE:lockstep-cli>)

set(LOCKSTEP_SHARED_MATERIAL ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "The folder with y86/corpus and tools/y86-check")
add_test(NAME y86.corpus COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/check_corpus.py
                                 $<TARGET_FILE:lockstep-cli> ${LOCKSTEP_SHARED_MATERIAL})
set_tests_properties(y86.corpus PROPERTIES SKIP_RETURN_CODE 77)

foreach(book abstract abstract-64)
  add_test(NAME y86.proofs.${book} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/check_proofs.py
                                           $<TARGET_FILE:lockstep-cli> ${book})
endforeach()
