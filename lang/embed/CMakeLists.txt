# The public API. Unlike the other layers it passes none of their headers on to its users.
file(GLOB sources CONFIGURE_DEPENDS *.cpp c/*.cpp)
add_library(lockstep_embed_objects OBJECT ${sources})
target_include_directories(lockstep_embed_objects PRIVATE include)
target_link_libraries(lockstep_embed_objects PRIVATE lockstep_events lockstep_warnings)
target_compile_options(lockstep_embed_objects PRIVATE -fno-semantic-interposition)
set_source_files_properties(installation.cpp PROPERTIES COMPILE_DEFINITIONS LOCKSTEP_VERSION="${PROJECT_VERSION}")

# The program and the tests link this one, which saves them loading a library.
add_library(lockstep_embed STATIC $<TARGET_OBJECTS:lockstep_embed_objects>)
target_include_directories(lockstep_embed PUBLIC include)
target_link_libraries(lockstep_embed PRIVATE lockstep_events)

# Hosts link this one, which finds the modules and books from where it lies.
add_library(lockstep_shared SHARED $<TARGET_OBJECTS:lockstep_embed_objects>)
add_library(lockstep::lockstep ALIAS lockstep_shared)
target_include_directories(lockstep_shared PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(lockstep_shared PUBLIC cxx_std_20)
target_link_libraries(lockstep_shared PRIVATE lockstep_events)
target_link_options(lockstep_shared PRIVATE LINKER:--exclude-libs,ALL)
add_dependencies(lockstep_shared lockstep_modules)
set_target_properties(lockstep_shared PROPERTIES
  OUTPUT_NAME lockstep EXPORT_NAME lockstep LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# A build folder is laid out like an installed prefix.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/lockstep)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/books ${PROJECT_BINARY_DIR}/share/lockstep/books SYMBOLIC)
