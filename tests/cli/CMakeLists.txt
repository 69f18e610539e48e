foreach(suite subcommands repl terminal ordinary_files solver_process)
  add_test(NAME cli.${suite} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_${suite}.py)
  set_tests_properties(cli.${suite} PROPERTIES ENVIRONMENT "LOCKSTEP=$<TARGET_FILE:lockstep-cli>")
endforeach()
