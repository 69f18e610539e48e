foreach(books y86 paper)
  add_test(NAME symbolic.${books}
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_books.py $<TARGET_FILE:lockstep-cli> ${books})
endforeach()
set_tests_properties(symbolic.paper PROPERTIES SKIP_RETURN_CODE 77)
