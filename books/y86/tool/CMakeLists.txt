find_package(fmt REQUIRED)
find_package(pegtl REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
lockstep_add_subcommand(y86Subcommand ${sources})
target_link_libraries(lockstep-cli PRIVATE fmt::fmt taocpp::pegtl)
