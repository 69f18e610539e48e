set(python Python3::Interpreter -B)
add_test(NAME prove.generated COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/generated_conjectures.py $<TARGET_FILE:lockstep-cli>)
add_test(NAME prove.seeded-bugs COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/seeded_bugs.py $<TARGET_FILE:lockstep-cli>
                                        ${PROJECT_SOURCE_DIR}/books/y86)
add_test(NAME prove.statuses COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/test_statuses.py $<TARGET_FILE:lockstep-cli>
                                     ${PROJECT_SOURCE_DIR}/books)
add_test(NAME prove.laws COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/laws_in_acl2.py
                                 ${PROJECT_SOURCE_DIR}/lang/prove/kernel/laws.lisp)
set_tests_properties(prove.laws PROPERTIES SKIP_RETURN_CODE 77)
