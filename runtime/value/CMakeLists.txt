find_path(GMP_INCLUDE_DIR gmp.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_package(Boost 1.74 REQUIRED)

lockstep_layer(value)
target_include_directories(lockstep_value SYSTEM PRIVATE ${GMP_INCLUDE_DIR})
target_link_libraries(lockstep_value PRIVATE Boost::boost ${GMP_LIBRARY} Threads::Threads ${CMAKE_DL_LIBS})
option(LOCKSTEP_HEAP_STRESS "Collect garbage after every allocation, to find values that are not rooted" OFF)
set_source_files_properties(heap.cpp PROPERTIES COMPILE_DEFINITIONS LOCKSTEP_HEAP_STRESS=$<BOOL:${LOCKSTEP_HEAP_STRESS}>)
