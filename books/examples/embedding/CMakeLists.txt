# Two hosts of the Y86 book. This is a project of its own: copy the folder anywhere, then
#   cmake -B build -DCMAKE_PREFIX_PATH=/where/lockstep/is/installed && cmake --build build
# or, to build Lockstep as a part of it,
#   cmake -B build -DLOCKSTEP_GIT_URL=... && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(y86_hosts LANGUAGES C CXX)

if(LOCKSTEP_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(lockstep GIT_REPOSITORY ${LOCKSTEP_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(lockstep)
else()
  find_package(lockstep 0.1 REQUIRED)
endif()
find_package(Threads REQUIRED)

add_executable(y86_host y86_host.cpp)
target_link_libraries(y86_host PRIVATE lockstep::lockstep)

add_executable(y86_host_c y86_host.c)
target_link_libraries(y86_host_c PRIVATE lockstep::lockstep)

add_executable(y86_threads y86_threads.cpp)
target_link_libraries(y86_threads PRIVATE lockstep::lockstep Threads::Threads)
