lockstep_layer(prove USES compile FOLDERS kernel search test symbolic)

# SHA-256, for certificates.
find_library(MD_LIBRARY md REQUIRED)
target_link_libraries(lockstep_prove PUBLIC ${MD_LIBRARY})

include(symbolic/symbolic.cmake OPTIONAL)
