add_test(NAME builtins.documented COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/check_docs.py)

add_test(NAME builtins.against_acl2
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/compare_with_acl2.py ${PROJECT_BINARY_DIR}/lockstep)
set_tests_properties(builtins.against_acl2 PROPERTIES SKIP_RETURN_CODE 77)
