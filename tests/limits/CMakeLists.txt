# AddressSanitizer reserves terabytes of address space, so it cannot run under a cap.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=[a-z,-]*address")
  add_test(NAME limits
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/past_limits.py $<TARGET_FILE:lockstep-cli>)
endif()
