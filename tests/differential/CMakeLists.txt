add_test(NAME differential
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/compare.py $<TARGET_FILE:lockstep-cli> --count 12)
set_tests_properties(differential PROPERTIES SKIP_RETURN_CODE 77)
