# Builds the files under FOLDER into TARGET, as the table that events/embedded_files.h declares. The assembler
# takes them in whole, which costs no compile time however large they grow.
function(lockstep_embed_files target folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*.lisp ${folder}/*.lsp ${folder}/*.acl2
       ${folder}/*.txt)
  set(index 0)
  foreach(file ${files})
    string(APPEND blobs "LOCKSTEP_EMBED(${index}, \"${folder}/${file}\")\n")
    string(APPEND rows "      {\"${file}\", {lockstep_file_${index}, lockstep_file_end_${index}}},\n")
    math(EXPR index "${index} + 1")
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded_files.cpp.in ${source} @ONLY)
  list(TRANSFORM files PREPEND ${folder}/)
  set_source_files_properties(${source} PROPERTIES OBJECT_DEPENDS "${files}")
  target_sources(${target} PRIVATE ${source})
endfunction()
