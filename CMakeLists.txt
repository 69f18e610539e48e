cmake_minimum_required(VERSION 3.25)
project(lockstep VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "An embeddable ACL2-compatible Lisp built around single-threaded objects")

option(LOCKSTEP_PROGRAM "Build the lockstep program as well as the library" ${PROJECT_IS_TOP_LEVEL})
option(LOCKSTEP_MODULES "Build the optional modules: native code and the solvers" ON)
option(LOCKSTEP_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(LOCKSTEP_WERROR "Treat warnings as errors" ${PROJECT_IS_TOP_LEVEL})
option(LOCKSTEP_SANITIZE "Instrument for the sanitizers and for libFuzzer; needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The build type for editing and testing: quick to compile, and quick enough to run.
set(CMAKE_CXX_FLAGS_QUICK "-O1")
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, Quick or Debug" FORCE)
endif()

find_package(Threads REQUIRED)
include(cmake/Layers.cmake)
if(LOCKSTEP_SANITIZE)
  include(cmake/Sanitize.cmake)
endif()

set(folders runtime/value runtime/stobj runtime/vm runtime/jit lang/syntax lang/natives lang/term lang/compile
            lang/prove lang/events lang/embed)
if(LOCKSTEP_PROGRAM)
  list(APPEND folders lang/cli books/y86/tool)
endif()
foreach(folder ${folders})
  add_subdirectory(${folder})
endforeach()
include(cmake/Install.cmake)

if(LOCKSTEP_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
