# Both tests report themselves as skipped where ACL2 or its books are not installed.
add_test(NAME compat.required-books
         COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/survey.py $<TARGET_FILE:lockstep-cli>
                 --list ${CMAKE_CURRENT_SOURCE_DIR}/required-books.txt)
add_test(NAME compat.records-in-acl2
         COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/certify_in_acl2.py
                 misc/records defexec/other-apps/records/records)
set_tests_properties(compat.required-books compat.records-in-acl2 PROPERTIES SKIP_RETURN_CODE 77)
