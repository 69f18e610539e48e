find_package(fmt REQUIRED)
find_package(pegtl REQUIRED)

# The text of .ys and .yo files. It needs no Session, so the fuzzer can run it alone.
file(GLOB parser_sources CONFIGURE_DEPENDS parser/*.cpp)
add_library(lockstep_y86_parser STATIC ${parser_sources})
target_include_directories(lockstep_y86_parser PUBLIC parser)
target_link_libraries(lockstep_y86_parser PRIVATE lockstep_embed lockstep_warnings fmt::fmt taocpp::pegtl)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
lockstep_add_subcommand(y86Subcommand ${sources})
target_link_libraries(lockstep-cli PRIVATE lockstep_y86_parser fmt::fmt)
