lockstep_add_unsanitized_test(limits "AddressSanitizer cannot run under a cap on address space"
  Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/past_limits.py $<TARGET_FILE:lockstep-cli>)
