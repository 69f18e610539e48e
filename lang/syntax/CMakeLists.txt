find_package(pegtl 3 REQUIRED)

lockstep_layer(syntax USES value)
target_link_libraries(lockstep_syntax PRIVATE taocpp::pegtl)
