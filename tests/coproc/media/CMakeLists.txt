add_library(media_support STATIC feed.c files.c)
target_link_libraries(media_support PUBLIC test_support)
target_compile_definitions(media_support PRIVATE CLIPS="${CMAKE_CURRENT_SOURCE_DIR}/clips")

foreach(topic damage fifo inflate jpeg png snapshot video)
  eveline_add_suite(media_${topic} ${topic}.c)
  target_link_libraries(test_media_${topic} PRIVATE media_support)
endforeach()
