lockstep_layer(events USES prove)

include(${PROJECT_SOURCE_DIR}/cmake/EmbedFiles.cmake)
lockstep_embed_files(lockstep_events ${PROJECT_SOURCE_DIR}/stdlib)
