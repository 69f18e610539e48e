# A Y86 core in Verilog, checked against the Y86 book after every instruction. A project of its own:
#   cmake -B build -DCMAKE_PREFIX_PATH=/where/lockstep/is/installed && cmake --build build
#   lockstep y86 asm sort.ys -o build/sort.yo
#   build/cosim +program=build/sort.yo          # they agree
#   build/cosim +program=build/sort.yo +bug     # the first instruction at which they differ
cmake_minimum_required(VERSION 3.25)
project(y86_cosim LANGUAGES CXX)

find_package(lockstep 0.1 REQUIRED)
find_package(verilator REQUIRED)
get_target_property(headers lockstep::lockstep INTERFACE_INCLUDE_DIRECTORIES)
find_file(LOCKSTEP_DPI lockstep/lockstep_dpi.sv HINTS ${headers} REQUIRED)

add_executable(cosim main.cpp)
target_link_libraries(cosim PRIVATE lockstep::lockstep)
verilate(cosim SOURCES ${LOCKSTEP_DPI} y86_model.sv y86_core.v testbench.sv TOP_MODULE testbench PREFIX Vtestbench)
