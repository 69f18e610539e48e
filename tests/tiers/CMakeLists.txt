add_test(NAME tiers.differential
         COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/differential.py ${PROJECT_BINARY_DIR}/lockstep)
